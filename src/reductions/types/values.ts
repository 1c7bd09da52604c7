export type { Missing, Placing } from "../../values/missing.js";

/** The values that are ordered by value, among each other. */
export type Numeric = number | bigint | boolean;

/** The values that are missing whatever the order. */
export type Nothing = null | undefined;

/** Any value. As a constraint it keeps `"none"` from widening to `string`, and a pair a pair. */
export type Literal = NonNullable<unknown> | string | number | bigint | boolean | [] | Nothing;

/**
 * The type of an option, in a result. It keeps the compiler from making up a `default` out of the
 * type that the caller expects. `NoInfer` would too, but stays on in the result.
 */
export type AsGiven<T> = [T][T extends unknown ? 0 : never];

/** The item that `initial` adds. Set to `undefined`, the option is not given. */
export type Initial<I> = Exclude<AsGiven<I>, undefined>;
