/** The options that a sequence's hooks are handed. */
export interface SequenceOptions {
  readonly of?: unknown;
  readonly key?: unknown;
  readonly compare?: unknown;
  readonly last?: boolean;
  readonly reverse?: boolean;
  readonly missing?: "skip" | "throw" | "first" | "last";
  readonly default?: unknown;
  readonly initial?: unknown;
}

/** A public reduction, or a function of the same shape. */
export type Reduction = (items: never, options: never) => unknown;

/**
 * Reduces a few items that decide for a sequence, with the caller's options, so that those mean
 * just what they mean in a scan. The casts stand for the outer call, whose own types describe the answer.
 */
export function delegate<Answer>(
  reduction: Reduction,
  items: unknown,
  options: SequenceOptions,
): Answer {
  return reduction(items as never, options as never) as Answer;
}

/** One end of the order. */
export type End = "least" | "greatest";

/** Options with which no item gives `empty`, and no error. A hook leaves that error to the library. */
export function orEmpty<Options extends SequenceOptions>(
  options: Options,
  empty?: symbol,
): Options {
  return options.initial === undefined ? { default: empty, ...options } : options;
}

/** A sum or product. An empty array cannot tell that it should be a bigint, but `like` can. */
export function delegateTotal<Answer>(
  reduction: Reduction,
  terms: readonly unknown[],
  options: SequenceOptions,
  like: unknown,
): Answer {
  const total = delegate<Answer>(reduction, terms, options);
  const isBare = terms.length === 0 && !("default" in options) && options.initial === undefined;
  return isBare && typeof like === "bigint" ? (BigInt(total as number) as Answer) : total;
}
