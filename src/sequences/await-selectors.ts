import { select } from "../values/keys.js";
import { isPromise } from "../values/kinds.js";
import type { SequenceOptions } from "./delegate.js";
import { mapKeys } from "./map-keys.js";

type Selector = (item: unknown) => unknown;

/** An `of` or `key` function whose promises can be settled ahead of a plain reduction. */
class Awaitable {
  /** The promises that it has returned, and then their values, by item. */
  readonly results = new Map<unknown, unknown>();

  constructor(private readonly select: Selector) {}

  readonly get: Selector = (item) => {
    const id = Object.is(item, -0) ? this : item;
    if (this.results.has(id)) return this.results.get(id);
    const result = this.select(item);
    if (isPromise(result)) this.results.set(id, result);
    return result;
  };

  async settle(item: unknown): Promise<unknown> {
    const value = await this.get(item);
    this.results.set(Object.is(item, -0) ? this : item, value);
    return value;
  }
}

/**
 * Runs a plain reduction of `items`. If `of` or `key` turns out to be async, the answer is a
 * thenable, which `shortfold/async` awaits and a plain caller refuses before it has started.
 * An endless source cannot leave that case to a scan.
 */
export function awaitSelectors<Answer>(
  items: Iterable<unknown>,
  options: SequenceOptions,
  run: (options: SequenceOptions) => Answer,
): Answer {
  const of = typeof options.of === "function" ? new Awaitable(options.of as Selector) : undefined;
  const keys: Awaitable[] = [];
  const key = mapKeys(options.key, (selector) => {
    if (typeof selector !== "function") return selector;
    const awaitable = new Awaitable(selector as Selector);
    keys.push(awaitable);
    return awaitable.get;
  });
  if (!of && keys.length === 0) return run(options);
  const given = { ...options, of: of?.get ?? options.of, key };
  try {
    return run(given);
  } catch (error) {
    if (!of?.results.size && !keys.some(({ results }) => results.size > 0)) throw error;
  }
  const settleAndRun = async (): Promise<Answer> => {
    const property = (item: unknown): unknown =>
      options.of === undefined ? item : select(options.of as PropertyKey, item);
    const settleKeys = async (value: unknown): Promise<void> => {
      for (const each of keys) await each.settle(value);
    };
    if (options.initial !== undefined) await settleKeys(options.initial);
    for (const item of items) {
      const value = of ? await of.settle(item) : property(item);
      await settleKeys(value);
    }
    return run(given);
  };
  // biome-ignore lint/suspicious/noThenProperty: a promise would start the work at once
  const answer: PromiseLike<Answer> = { then: (...handlers) => settleAndRun().then(...handlers) };
  // Only a caller that awaits it lets this through.
  return answer as Answer;
}
