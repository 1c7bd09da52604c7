import * as shortfold from "shortfold";
import { expect } from "vitest";

const library = { ...shortfold };

export const EXTREMES = ["min", "max", "minmax", "argmin", "argmax"];
export const RANKINGS = ["sorted", "nsmallest", "nlargest"];
export const CHOOSERS = [...EXTREMES, ...RANKINGS];
export const TOTALS = ["sum", "product"];
export const REDUCTIONS = [...CHOOSERS, ...TOTALS, "any", "all", "len"];

export const STATISTICS = ["mean", "variance", "stdev", "quantile", "median", "count", "mode"];

/** The reductions that take each option. */
export const TAKERS = {
  of: [...CHOOSERS, ...TOTALS, "any", "all"],
  key: CHOOSERS,
  compare: CHOOSERS,
  last: EXTREMES,
  default: [...EXTREMES, ...TOTALS],
  initial: ["min", "max", "minmax", ...TOTALS],
  missing: [...CHOOSERS, ...TOTALS],
  reverse: ["sorted"],
};

export const takesCount = (name: string) => name === "nsmallest" || name === "nlargest";

export function argumentsFor(name: string, source, options?, n = 2) {
  return [...(takesCount(name) ? [n] : []), source, ...(options === undefined ? [] : [options])];
}

/** Calls a reduction by its name. */
export function call(name: string, source, options?, n?: number) {
  return library[name](...argumentsFor(name, source, options, n));
}

/** Expects an error of exactly this class, whose message holds every one of the parts. */
export function expectError(action: () => unknown, type, ...parts: (string | RegExp)[]) {
  let error;
  try {
    action();
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(type);
  expect(error.name).toBe(type.name);
  for (const part of parts) expect(error.message).toMatch(part);
}

/** Matches a message that opens with the function's name. */
export const from = (name: string) => new RegExp(`^${name}: `);

/** An iterator that counts its steps and how often it is closed. */
export function watched(items: unknown[]) {
  return {
    taken: 0,
    closed: 0,
    [Symbol.iterator]() {
      return this;
    },
    next() {
      return this.taken < items.length ? { value: items[this.taken++] } : { done: true };
    },
    return() {
      this.closed++;
      return { done: true };
    },
  };
}
