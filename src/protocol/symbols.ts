/**
 * The symbols by which a collection answers for itself. Each is `Symbol.for("shortfold.NAME")`,
 * so a library can take part without depending on this one.
 *
 * @example
 * max({ [protocol.max]: () => 9 }); // 9
 */
export const protocol: {
  // Only with the type written in place can a user's declarations name these symbols.
  readonly min: unique symbol;
  readonly max: unique symbol;
  readonly minmax: unique symbol;
  readonly argmin: unique symbol;
  readonly argmax: unique symbol;
  readonly sum: unique symbol;
  readonly product: unique symbol;
  readonly any: unique symbol;
  readonly all: unique symbol;
  readonly len: unique symbol;
  readonly sorted: unique symbol;
  readonly nsmallest: unique symbol;
  readonly nlargest: unique symbol;
  readonly mean: unique symbol;
  readonly variance: unique symbol;
  readonly stdev: unique symbol;
  readonly quantile: unique symbol;
  readonly median: unique symbol;
  readonly count: unique symbol;
  readonly mode: unique symbol;
  readonly compare: unique symbol;
  readonly add: unique symbol;
  readonly accepts: unique symbol;
} = Object.freeze({
  min: Symbol.for("shortfold.min"),
  max: Symbol.for("shortfold.max"),
  minmax: Symbol.for("shortfold.minmax"),
  argmin: Symbol.for("shortfold.argmin"),
  argmax: Symbol.for("shortfold.argmax"),
  sum: Symbol.for("shortfold.sum"),
  product: Symbol.for("shortfold.product"),
  any: Symbol.for("shortfold.any"),
  all: Symbol.for("shortfold.all"),
  len: Symbol.for("shortfold.len"),
  sorted: Symbol.for("shortfold.sorted"),
  nsmallest: Symbol.for("shortfold.nsmallest"),
  nlargest: Symbol.for("shortfold.nlargest"),
  mean: Symbol.for("shortfold.mean"),
  variance: Symbol.for("shortfold.variance"),
  stdev: Symbol.for("shortfold.stdev"),
  quantile: Symbol.for("shortfold.quantile"),
  median: Symbol.for("shortfold.median"),
  count: Symbol.for("shortfold.count"),
  mode: Symbol.for("shortfold.mode"),
  compare: Symbol.for("shortfold.compare"),
  add: Symbol.for("shortfold.add"),
  accepts: Symbol.for("shortfold.accepts"),
}) as never;

/** What a hook returns to say "scan me". It is `Symbol.for("shortfold.decline")`. */
export const DECLINE: unique symbol = Symbol.for("shortfold.decline");
