// What an error says of a property that an item lacks.
import { type Holder, isObject } from "../protocol/hooks.js";

/** So many of an item's names are listed. */
const MAX_LISTED = 20;

export function hasName(item: unknown, name: PropertyKey): boolean {
  return item != null && name in Object(item);
}

/** Says that an item lacks a name, and which it has. */
export function lackOf(item: unknown, name: PropertyKey): string {
  const names = isObject(item) ? Object.keys(item) : [];
  const listed = names.slice(0, MAX_LISTED).map((own) => `"${own}"`);
  if (names.length > MAX_LISTED) listed.push("…");
  return `no property "${String(name)}"${names.length > 0 ? `, only ${listed.join(", ")}` : ""}`;
}

/** The cure, where an item that lacks a name holds it in another way. */
export function otherWayTo(item: unknown, name: PropertyKey): string | undefined {
  if (!isObject(item) || typeof name !== "string") return undefined;
  // `trim` also takes a byte order mark.
  const loose = (text: string): string => text.trim().toLowerCase();
  const near = Object.keys(item).find((own) => loose(own) === loose(name));
  if (near !== undefined) return `write the name as it stands: ${quoted(near)}`;
  if (typeof item.has === "function" && typeof item.get === "function" && item.has(name)) {
    return `read a map with a function: (item) => item.get(${quoted(name)})`;
  }
  const path = name.match(/[^.[\]]+/g) ?? [];
  let holder: unknown = item;
  for (const step of path) {
    if (!hasName(holder, step)) return undefined;
    holder = (holder as Holder)[step];
  }
  return path.length > 1 ? `follow a path with a function: (item) => ${readOf(path)}` : undefined;
}

/** The code that reads a path of `item`. */
export function readOf(path: readonly (string | number)[]): string {
  const steps = path.map((step) => (/^[a-z_]\w*$/i.test(`${step}`) ? step : `[${quoted(step)}]`));
  return ["item", ...steps].join("?.");
}

/** As code, in which a byte order mark can be seen. */
function quoted(name: string | number): string {
  return JSON.stringify(name).replace("\uFEFF", "\\uFEFF");
}
