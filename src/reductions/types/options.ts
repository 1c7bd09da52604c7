import type { Method } from "../../values/place.js";
import type { ModeOptions } from "./modes.js";

export interface OfOption<Of> {
  /** Reduce these values in place of the items: a function, or a property name or index. */
  readonly of?: Of | undefined;
}

export interface MissingOption<M> {
  /** Leave out NaN, invalid dates, null and undefined, or throw a `TypeError` at the first. A ranking can also put them "first" or "last". */
  readonly missing?: M | undefined;
}

export interface OrderOptions<Of, Key, Compare, M> extends OfOption<Of>, MissingOption<M> {
  /** Choose by this, but return the item: a function, a property name or index, or a list of keys. */
  readonly key?: Key | undefined;
  /** A three-way comparator of the keys, in place of the natural order. */
  readonly compare?: Compare | undefined;
}

export interface LastOption {
  /** The last of equal items wins. */
  readonly last?: boolean | undefined;
}

export interface ReverseOption {
  /** Greatest first. Equal items keep their order. */
  readonly reverse?: boolean | undefined;
}

export interface DefaultOption<D> {
  /** Returned as it is when there is no item. */
  readonly default?: D;
}

export interface InitialOption<I> {
  /** One more item in front: `of` skips it, `key` sees it. */
  readonly initial?: I | undefined;
}

export interface PopulationOption {
  /** Over n, and not n - 1: the items are the whole population, and not a sample of it. */
  readonly population?: boolean | undefined;
}

export interface MethodOption<M = Method> {
  /** "lower" and "higher" give the item on that side, and not a number on the line between two. */
  readonly method?: M;
}

/** The name of an option that the library knows. Any other is a collection's own. */
export type OptionName =
  | keyof (OrderOptions<0, 0, 0, 0> & LastOption & ReverseOption)
  | keyof (DefaultOption<0> & InitialOption<0>)
  | "signal";

/**
 * What the options of every call end with. The second part asks nothing of them: the compiler infers
 * to both branches, and builds only the first. So it learns their names as `Given`, and three values
 * with the `undefined` that it drops from an optional property.
 */
export type Shared<
  Async,
  D,
  I = never,
  M = never,
  Given extends PropertyKey = never,
> = ModeOptions<Async> &
  ([D] extends [unknown]
    ? unknown
    : Record<Given, unknown> & { default: D; initial: I; missing: M });
