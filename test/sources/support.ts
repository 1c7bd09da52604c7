import { expect, onTestFinished, vi } from "vitest";
import { Feed } from "../../src/engine/feed.ts";
import { call } from "../support/calls.ts";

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

/** Watches a method until the test ends. */
export function spyOn(holder: object, method: string) {
  const spy = vi.spyOn(holder, method);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

/** How many items a call hands to its accumulator one by one, and what it returns. */
export function stepsOf(action: () => unknown) {
  const step = spyOn(Feed.prototype, "addKeyed").mockClear();
  return { answer: action(), steps: step.mock.calls.length };
}

/** Calls a reduction by its name, and expects that few of the items go one by one. */
export function inBulk(name: string, source, options?, n?: number) {
  const { answer, steps } = stepsOf(() => call(name, source, options, n));
  expect(steps, "items that went one by one").toBeLessThan(16);
  return answer;
}
