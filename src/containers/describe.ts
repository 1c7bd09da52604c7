interface Style {
  readonly maxArrayLength?: number | null;
}

/** What a console passes to the `inspect` method. `depth` is how many more levels it wants. */
export type Inspection = [
  depth: number | null,
  style: Style,
  format: (value: unknown, style: object) => string,
];

/** Prints as `SortedList(3) [ 1, 2, 3 ]`, and reads no more items than are shown. */
export function describe(
  name: string,
  container: Iterable<unknown> & { readonly size: number },
  [depth, style, format]: Inspection,
): string {
  if (depth !== null && depth < 0) return `[${name}]`;
  const items: unknown[] = [];
  for (const item of container) {
    if (items.push(item) > (style.maxArrayLength ?? Infinity)) break;
  }
  items.length = container.size;
  return `${name}(${container.size}) ${format(items, { ...style, depth })}`;
}
