// The cures for values of the wrong kind. Each must be possible in the call at hand, and lead to the
// right answer or to another error: `Number` and `String` alone would make a value of a gap.
import type { Site } from "../errors.js";
import { isObject } from "../protocol/hooks.js";
import { readDecimal } from "./decimal.js";
import type { Selector } from "./keys.js";
import { isNumeric } from "./kinds.js";
import { readOf } from "./names.js";

/** What advice goes by. Only the call of a reduction has a source and options. */
export interface Asker extends Site {
  /** The cure for any two values that have no order, where the function has one of its own. */
  readonly cureForKinds?: string;
  readonly source?: unknown;
  readonly of?: Selector | undefined;
  readonly key?: Selector | undefined;
  readonly keys?: unknown;
  readonly initial?: unknown;
}

/** Says how to pass each value through a function, as `option` or within the one that is given. */
export function convertWith(asker: Asker, converter: string, option: "of" | "key" = "of"): string {
  if (asker.keys) return `have the key apply ${converter}`;
  const given = asker.key === undefined ? asker.of : asker.key;
  if (given === undefined) return `use { ${option}: ${converter} }`;
  const name = asker.key === undefined ? "of" : "key";
  return typeof given === "string" || typeof given === "number"
    ? `use { ${name}: (item) => ${converter}(${readOf([given])}) }`
    : `have "${name}" apply ${converter}`;
}

/** The cure for a term where all must be numbers, or all bigints. */
export function cureForNumber(term: unknown, asker: Asker): string {
  if (typeof term !== "string" && !isNumeric(term)) return "choose a number with { of }";
  // `Number` would round a bigint.
  const [kind, converter] =
    typeof term === "string" ? ["numbers", "parseNumber"] : ["integers", "BigInt"];
  // `of` does not see it.
  const initial = asker.initial === undefined ? "" : ', and make "initial" one too';
  return `for ${kind}, ${convertWith(asker, converter)}${initial}`;
}

/** The cure for two values that have no order, `depth` arrays deep in their keys. */
export function cureForOrder(a: unknown, b: unknown, asker: Asker, depth: number): string {
  if (asker.cureForKinds) return asker.cureForKinds;
  const text = typeof a === "string" ? isNumeric(b) && a : isNumeric(a) && b;
  const isMixed = typeof text === "string";
  if (isObject(a) && isObject(b) && a.constructor === b.constructor) {
    const choice =
      asker.key === undefined ? "choose what to compare with { key }" : "choose another key";
    return `${"source" in asker ? `${choice}, or ` : ""}give their class a compare with register()`;
  }
  if (!("source" in asker)) return "convert them to one kind";
  if (depth > 0) return "in place of an array, use a list of keys: { key: [first, second] }";
  if (!isMixed)
    return `convert them to one kind, ${asker.key === undefined ? "with" : "in"} { key }`;
  if (readDecimal(text) !== undefined) return cureForNumber(text, asker);
  const { source } = asker;
  const isWhole =
    Array.isArray(source) &&
    (asker.of ?? asker.key ?? asker.keys) === undefined &&
    ![null, undefined, NaN].some((gap) => source.includes(gap));
  const converter = isWhole ? "String" : "((x) => x == null || x !== x ? x : String(x))";
  return `for the order of text, ${convertWith(asker, converter, "key")}`;
}
