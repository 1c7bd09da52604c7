import { isPlain } from "../values/kinds.js";

/** A `key` option of the same form, with each of its selectors replaced. No key counts as one. */
export function mapKeys(key: unknown, replace: (selector: unknown) => unknown): unknown {
  if (!Array.isArray(key)) return replace(key);
  return key.map((entry) =>
    isPlain(entry) ? { ...entry, key: replace(entry.key) } : replace(entry),
  );
}

/** The selectors of a `key` option. */
export function selectorsOf(key: unknown): unknown[] {
  return [key].flat().map((entry) => (isPlain(entry) ? entry.key : entry));
}
