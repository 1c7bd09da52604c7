import { onTestFinished, vi } from "vitest";
import { REDUCTIONS } from "../../src/reductions/catalogue.ts";
import { argumentsFor } from "../support/calls.ts";

/** A new array that the engine stores as bare numbers. */
export const bare = (length: number, item: (index: number) => number = (i) => i + 0.5) =>
  JSON.parse(`[${Array(length).fill(0.5)}]`).map((_, i) => item(i));

/** A copy of an array of bare numbers, with some items changed. Undefined stands for a hole. */
export function planted(array: number[], changes: Record<number, number | undefined>) {
  const copy = array.slice();
  for (const [at, item] of Object.entries(changes)) {
    if (item === undefined) delete copy[at];
    else copy[at] = item;
  }
  return copy;
}

/** A call of a reduction, with its options read. */
export function queryFor(name: string, source, options?, n?: number) {
  const reduction = REDUCTIONS.find((known) => known.name === name);
  return reduction.read(reduction, argumentsFor(name, source, options, n));
}

/** What one of a reduction's shortcuts makes of a call: the answer, or DECLINE. */
export const shortcutOf = (index: number) => (name: string, source, options?, n?: number) => {
  const query = queryFor(name, source, options, n);
  return query.reduction.shortcuts.at(index)(source, query);
};

/** Watches a method until the test ends. */
export function spyOn(holder: object, method: string) {
  const spy = vi.spyOn(holder, method);
  onTestFinished(() => spy.mockRestore());
  return spy;
}
