import type { Answer, HookOnly, OwnOptionCall } from "./hooks.js";
import type { Result, Source } from "./modes.js";
import type { DefaultOption, LastOption, Literal, Missing, OrderOptions } from "./options.js";
import type { BlindSelector, Selected, Selector } from "./selectors.js";

/** The type of `argmin` and of `argmax`. */
export interface ArgExtreme<Name extends "argmin" | "argmax", Async extends boolean = false>
  extends OwnOptionCall<Name, Async>,
    PositionCalls<Name, Async> {}

interface PositionCalls<Name extends "argmin" | "argmax", Async extends boolean> {
  <R, D extends Literal = never>(
    source: HookOnly<Name, R, Async>,
    options?: OrderOptions<never, BlindSelector, BlindSelector, Missing, Async> &
      LastOption &
      DefaultOption<D>,
  ): Result<Answer<R, Async> | D, Async>;

  <
    T,
    Of extends Selector<T> | undefined = undefined,
    Key extends Selector<Selected<T, Of, Async>> | undefined = undefined,
    M extends Missing | undefined = undefined,
    D extends Literal = never,
  >(
    source: Source<T, Async>,
    options?: OrderOptions<Selected<T, Of, Async>, Of, Key, M, Async> &
      LastOption &
      DefaultOption<D>,
  ): Result<number | D, Async>;
}
