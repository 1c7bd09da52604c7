import { isList, isPlain, timeOf } from "../values/kinds.js";

const MAX_DEPTH = 3;
const MAX_PARTS = 20;

/** A value as a reader would write it, cut short where it is deep or long. */
export function show(value: unknown, depth: number = 0): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return value.name ? `[function ${value.name}]` : "[function]";
  if (typeof value !== "object" || value === null)
    return Object.is(value, -0) ? "-0" : String(value);
  if (timeOf(value) !== undefined) return `Date(${timeOf(value)})`;
  if (depth === MAX_DEPTH) return "…";
  if (isList(value)) return `[${join(Array.from(value), (item) => show(item, depth + 1))}]`;
  if (!isPlain(value) && value.toString !== Object.prototype.toString) return `${value}`;
  const fields = join(Object.entries(value), ([name, item]) => `${name}: ${show(item, depth + 1)}`);
  return `${isPlain(value) ? "" : `${value.constructor.name} `}{${fields && ` ${fields} `}}`;
}

function join<T>(parts: readonly T[], showPart: (part: T) => string): string {
  const more = parts.length > MAX_PARTS ? [`… ${parts.length - MAX_PARTS} more`] : [];
  return [...parts.slice(0, MAX_PARTS).map(showPart), ...more].join(", ");
}
