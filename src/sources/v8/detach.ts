/** A string cut from a longer one, as a line is from a chunk of a file, keeps all of that alive. */
export function detach(value: unknown): unknown {
  return typeof value === "string" ? ` ${value}`.slice(1) : value;
}
