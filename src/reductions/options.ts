import { fail, type Site, shown } from "../errors.js";
import type { Holder } from "../protocol/hooks.js";
import type { Selector } from "../scans/query.js";
import type { Call, Reduction } from "./reduction.js";

const SELECTOR = "a function, or a property name or index";

/** What each of the library's options must be. Any other name may be a collection's own. */
const EXPECTED: Readonly<Record<string, string>> = {
  of: SELECTOR,
  key: SELECTOR,
  compare: "a function",
  last: "a boolean",
  reverse: "a boolean",
  missing: '"skip" or "throw"',
  default: "",
  initial: "",
};

/** For a collection that must see every call, as an endless one that no scan could finish. */
export const EVERY_OPTION: readonly string[] = /* @__PURE__ */ Object.keys(EXPECTED);

const NO_PROPERTIES = { __proto__: null };

/** Checks the options of a call. */
export function createCall(
  reduction: Reduction,
  source: unknown,
  options: Holder = {},
  n?: number,
): Call {
  const given = Object.keys(options).filter(
    (name) => name === "default" || options[name] !== undefined,
  );
  for (const name of given) {
    if (!Object.hasOwn(EXPECTED, name)) continue;
    checkKnown(reduction, name, "");
    checkOption(name, options[name], reduction);
  }
  // Their types have just been checked.
  const { of, key, compare, last, reverse, missing, initial } = options as Partial<Call>;
  const fallback = given.includes("default") ? ([options.default] as const) : undefined;
  if (fallback && initial !== undefined) {
    fail(reduction, '"default" is never used with "initial"', "give only one");
  }
  return {
    name: reduction.name,
    position: -1,
    reduction,
    options,
    given,
    source,
    n,
    of: selectorOf(of),
    key: selectorOf(key),
    compare,
    last,
    reverse,
    missing,
    initial,
    fallback,
  };
}

/** Refuses an option that is neither the library's nor answered by a hook. */
export function refuseForeign({ reduction, given }: Call, reason: string): void {
  for (const name of given) checkKnown(reduction, name, ` (${reason})`);
}

/** `of` or `key` as a function. A null item has no properties, so its key is missing. */
export function selectorOf(option: unknown): Selector | undefined {
  if (option === undefined || typeof option === "function") return option as Selector | undefined;
  // With `?.`, V8 would box every number that is read.
  return (item) => ((item ?? NO_PROPERTIES) as Holder)[option as PropertyKey];
}

/** Refuses a value of the wrong type for one of the library's options. */
export function checkOption(name: string, value: unknown, site: Site): void {
  const expected = EXPECTED[name];
  const fits =
    expected === SELECTOR
      ? Number.isInteger(value) || ["function", "string", "symbol"].includes(typeof value)
      : name === "missing"
        ? value === "skip" || value === "throw"
        : !expected || expected === `a ${typeof value}`;
  if (!fits) fail(site, `option "${name}" must be ${expected}, not ${shown(value)}`);
}

function checkKnown(reduction: Reduction, name: string, detail: string): void {
  if (reduction.options.includes(name)) return;
  const cure = `${reduction.name} takes ${reduction.options.join(", ") || "no options"}`;
  fail(reduction, `unknown option "${name}"${detail}`, cure);
}
