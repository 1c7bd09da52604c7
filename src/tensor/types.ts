import type { NumberArray } from "../values/kinds.js";
import type { Missing } from "../values/missing.js";
import type { Method } from "../values/place.js";

/** An item, or arrays of items nested to any depth. */
export type Nested<T> = T | Nested<T>[];

/** Nested arrays of numbers. The innermost may be typed arrays. */
export type NestedNumbers = number | NumberArray | readonly NestedNumbers[];

/** Numbers that are read by index, or with `get`. */
export type Store = ArrayLike<number> | { readonly length: number; get(index: number): number };

/** An n-dimensional array of scijs, which says `stride`, or of stdlib, which says `strides`. */
export type NdArray = {
  readonly data: Store;
  readonly shape: ArrayLike<number>;
  readonly offset: number;
} & ({ readonly stride: ArrayLike<number> } | { readonly strides: ArrayLike<number> });

/** The options that a tensor's hooks are handed. */
export interface Options {
  readonly last?: boolean;
  readonly missing?: Missing;
  readonly default?: unknown;
  readonly initial?: unknown;
}

export interface AxisOption {
  /** The axis to reduce away. A negative one counts from the end. */
  readonly axis: number;
}

export interface LaneOptions<T = number> extends AxisOption {
  readonly missing?: Missing | undefined;
  /** The result for a lane that has no item. */
  readonly default?: T;
}

export interface PositionOptions extends LaneOptions<number> {
  readonly last?: boolean | undefined;
}

export interface TotalOptions<T = number> extends LaneOptions<T> {
  /** One more item in front of each lane. */
  readonly initial?: T | undefined;
}

export interface ExtremeOptions<T> extends TotalOptions<T> {
  readonly last?: boolean | undefined;
}

export interface SpreadOptions extends LaneOptions {
  readonly population?: boolean | undefined;
}

export interface QuantileOptions<T> extends LaneOptions<T | number> {
  readonly method?: Method | undefined;
}
