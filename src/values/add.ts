import { fail, kindOf, type Site } from "../errors.js";
import { askPair, findHook, isObject } from "../protocol/hooks.js";
import { DECLINE } from "../protocol/symbols.js";
import { cureForNumber } from "./advice.js";
import { isOrderedAsList, isUnordered } from "./order.js";

/** Adds a term to an object: by its hook, else by a method that both share. */
export function addObjects(total: unknown, term: unknown, site: Site): unknown {
  const hooked = askPair("add", total, term, site);
  if (hooked !== DECLINE) return hooked;
  const method = adderOf(total);
  if (typeof method !== "function" || method !== adderOf(term)) refuseTerms(total, term, site);
  // A valid Luxon duration refuses to add an invalid one, which itself takes anything.
  const isSwapped = isUnordered(term, site) && !isUnordered(total, site);
  return isSwapped ? method.call(term, total) : method.call(total, term);
}

/** Refuses a first term that is no number or bigint and has no way to add. */
export function checkAddable(term: unknown, site: Site): void {
  if (isObject(term) && (findHook(term, "add", site) || typeof adderOf(term) === "function"))
    return;
  fail(site, `cannot add ${kindOf(term)}`, cureForTerm(0, term, site));
}

/** Refuses a term that cannot be added to the total so far. */
export function refuseTerms(total: unknown, term: unknown, site: Site): never {
  return fail(
    site,
    `cannot add ${kindOf(term)} to ${kindOf(total)}`,
    cureForTerm(total, term, site),
  );
}

/** Any `add` but a Duration's may change the user's data, as a Set's and a Moment's do. */
function adderOf(value: unknown): unknown {
  if (!isObject(value)) return undefined;
  return value[Symbol.toStringTag] === "Temporal.Duration" ? value.add : value.plus;
}

/** The cure for a term that is no number, or of another kind than the rest. */
function cureForTerm(total: unknown, term: unknown, site: Site): string {
  if (typeof term === "string") return `${cureForNumber(term, site)}; for text, use join()`;
  if (Array.isArray(term)) return "use flat() to put arrays together";
  if (isOrderedAsList(term)) return "use flatMap((part) => [...part]) to put them together";
  if (isObject(term)) return "choose what to add with { of }, or give it a [protocol.add] hook";
  return isObject(total) ? "convert the items to one kind with { of }" : cureForNumber(term, site);
}
