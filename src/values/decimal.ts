const DECIMAL = /^[+-]?((\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?|Infinity)$/;

/** The number that a cell of text holds: NaN if it is blank, and undefined if it is something else. */
export function readDecimal(cell: string): number | undefined {
  const text = cell.trim().replaceAll("\u2212", "-");
  if (text === "" || text === "NaN") return NaN;
  return DECIMAL.test(text) ? Number(text) : undefined;
}
