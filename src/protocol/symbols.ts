const NAMES =
  "min max minmax argmin argmax sum product any all len " +
  "sorted nsmallest nlargest compare add accepts";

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
  readonly compare: unique symbol;
  readonly add: unique symbol;
  readonly accepts: unique symbol;
} = Object.freeze(
  Object.fromEntries(NAMES.split(" ").map((name) => [name, Symbol.for(`shortfold.${name}`)])),
) as never;

/** What a hook returns to say "scan me". It is `Symbol.for("shortfold.decline")`. */
export const DECLINE: unique symbol = Symbol.for("shortfold.decline");
