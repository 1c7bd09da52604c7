import { fail, kindOf, type Site } from "../errors.js";
import { askPair, findHook, isObject } from "../protocol/hooks.js";
import { DECLINE } from "../protocol/symbols.js";
import { isList } from "./kinds.js";

/** Adds a term to an object: by its hook, else by a method that both share. */
export function addObjects(total: unknown, term: unknown, site: Site): unknown {
  const hooked = askPair("add", total, term, site);
  if (hooked !== DECLINE) return hooked;
  const method = adderOf(total);
  return typeof method === "function" && method === adderOf(term)
    ? method.call(total, term)
    : refuseTerms(total, term, site);
}

/** Refuses a first term that is no number or bigint and has no way to add. */
export function checkAddable(term: unknown, site: Site): void {
  if (isObject(term) && (findHook(term, "add", site) || typeof adderOf(term) === "function"))
    return;
  fail(site, `cannot add ${kindOf(term)}`, cureFor(term));
}

/** Refuses a term that cannot be added to the total so far. */
export function refuseTerms(total: unknown, term: unknown, site: Site): never {
  return fail(site, `cannot add ${kindOf(term)} to ${kindOf(total)}`, cureFor(term));
}

/** Any `add` but a Duration's may change the user's data, as a Set's and a Moment's do. */
function adderOf(value: unknown): unknown {
  if (!isObject(value)) return undefined;
  return value[Symbol.toStringTag] === "Temporal.Duration" ? value.add : value.plus;
}

function cureFor(term: unknown): string {
  if (typeof term === "string") return "use join() for text, or convert it with { of: Number }";
  if (isList(term)) return "use flat() to put arrays together";
  return isObject(term)
    ? "choose what to add with { of }, or give it a [protocol.add] hook"
    : "convert the items to one kind, with { of: Number } or { of: BigInt }";
}
