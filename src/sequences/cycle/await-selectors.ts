import { select } from "../../values/keys.js";
import { isPromise } from "../../values/kinds.js";
import type { SequenceOptions } from "../delegate.js";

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
  const [of, key] = [options.of, options.key].map((option) =>
    typeof option === "function" ? new Awaitable(option as Selector) : undefined,
  );
  if (!of && !key) return run(options);
  const given = { ...options, of: of?.get ?? options.of, key: key?.get ?? options.key };
  try {
    return run(given);
  } catch (error) {
    if (!of?.results.size && !key?.results.size) throw error;
  }
  const settleAndRun = async (): Promise<Answer> => {
    const property = (item: unknown): unknown =>
      options.of === undefined ? item : select(options.of as PropertyKey, item);
    if (options.initial !== undefined) await key?.settle(options.initial);
    for (const item of items) {
      const value = of ? await of.settle(item) : property(item);
      await key?.settle(value);
    }
    return run(given);
  };
  // biome-ignore lint/suspicious/noThenProperty: a promise would start the work at once
  const answer: PromiseLike<Answer> = { then: (...handlers) => settleAndRun().then(...handlers) };
  // Only a caller that awaits it lets this through.
  return answer as Answer;
}
