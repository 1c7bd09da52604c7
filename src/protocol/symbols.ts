// Only a constant can have a type that stands for one symbol, so each is declared for its type.
declare const min: unique symbol;
declare const max: unique symbol;
declare const minmax: unique symbol;
declare const argmin: unique symbol;
declare const argmax: unique symbol;
declare const sum: unique symbol;
declare const product: unique symbol;
declare const any: unique symbol;
declare const all: unique symbol;
declare const len: unique symbol;
declare const sorted: unique symbol;
declare const nsmallest: unique symbol;
declare const nlargest: unique symbol;
declare const compare: unique symbol;
declare const add: unique symbol;
declare const accepts: unique symbol;

interface Protocol {
  readonly min: typeof min;
  readonly max: typeof max;
  readonly minmax: typeof minmax;
  readonly argmin: typeof argmin;
  readonly argmax: typeof argmax;
  readonly sum: typeof sum;
  readonly product: typeof product;
  readonly any: typeof any;
  readonly all: typeof all;
  readonly len: typeof len;
  readonly sorted: typeof sorted;
  readonly nsmallest: typeof nsmallest;
  readonly nlargest: typeof nlargest;
  readonly compare: typeof compare;
  readonly add: typeof add;
  readonly accepts: typeof accepts;
}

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
export const protocol = Object.freeze(
  Object.fromEntries(NAMES.split(" ").map((name) => [name, Symbol.for(`shortfold.${name}`)])),
) as unknown as Protocol;

/** What a hook returns to say "scan me". It is `Symbol.for("shortfold.decline")`. */
export const DECLINE: unique symbol = Symbol.for("shortfold.decline");
