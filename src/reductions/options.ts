import { fail, type Site, shown } from "../errors.js";
import type { Holder } from "../protocol/hooks.js";
import type { Selector } from "../scans/query.js";
import type { Call, Reduction } from "./reduction.js";

const SELECTOR = "a function, or a property name or index";

/** What each of the library's options must be. Any other name may be a collection's own. */
const EXPECTED: Readonly<Record<string, [words: string, test: (value: unknown) => boolean]>> = {
  of: [SELECTOR, isSelector],
  key: [SELECTOR, isSelector],
  compare: ["a function", (value) => typeof value === "function"],
  last: ["a boolean", (value) => typeof value === "boolean"],
  reverse: ["a boolean", (value) => typeof value === "boolean"],
  missing: ['"skip" or "throw"', (value) => value === "skip" || value === "throw"],
  default: ["", () => true],
  initial: ["", () => true],
};

const NONE: Holder = {};

/** Checks the options of a call. */
export function createCall(
  reduction: Reduction,
  source: unknown,
  options: Holder = NONE,
  n?: number,
): Call {
  const given = options === NONE ? [] : givenNames(options, reduction);
  // `givenNames` has checked the type of each.
  const checked = (given.length > 0 ? options : NONE) as Partial<Call>;
  return {
    name: reduction.name,
    position: -1,
    reduction,
    options,
    given,
    source,
    n,
    of: selectorOf(checked.of),
    key: selectorOf(checked.key),
    compare: checked.compare,
    last: checked.last === true,
    reverse: checked.reverse === true,
    missing: checked.missing,
    initial: checked.initial,
    fallback: given.includes("default") ? [options.default] : undefined,
  };
}

/** Refuses an option that is neither the library's nor answered by a hook. */
export function refuseForeign({ reduction, given }: Call, reason: string): void {
  for (const name of given) {
    if (!reduction.options.includes(name)) refuseOption(reduction, name, ` (${reason})`);
  }
}

/** `of` or `key` as a function. A null item has no properties, so its key is missing. */
export function selectorOf(option: unknown): Selector | undefined {
  if (option === undefined || typeof option === "function") return option as Selector | undefined;
  return (item) => (item as Holder | undefined)?.[option as PropertyKey];
}

/** Refuses a value of the wrong type for one of the library's options. */
export function checkOption(name: string, value: unknown, site: Site): void {
  const [words, test] = EXPECTED[name];
  if (!test(value)) fail(site, `option "${name}" must be ${words}, not ${shown(value)}`);
}

function givenNames(options: Holder, reduction: Reduction): string[] {
  const given = Object.keys(options).filter(
    (name) => name === "default" || options[name] !== undefined,
  );
  for (const name of given) {
    if (!Object.hasOwn(EXPECTED, name)) continue;
    if (!reduction.options.includes(name)) refuseOption(reduction, name, "");
    checkOption(name, options[name], reduction);
  }
  if (given.includes("default") && given.includes("initial")) {
    fail(reduction, '"default" is never used with "initial"', "give only one of them");
  }
  return given;
}

function refuseOption(reduction: Reduction, name: string, detail: string): never {
  const cure = `${reduction.name} takes ${reduction.options.join(", ") || "no options"}`;
  return fail(reduction, `unknown option "${name}"${detail}`, cure);
}

function isSelector(value: unknown): boolean {
  return Number.isInteger(value) || ["function", "string", "symbol"].includes(typeof value);
}
