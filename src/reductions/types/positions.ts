import type { Answer, HookOnly, OwnOptionCall } from "./hooks.js";
import type { Result, Source } from "./modes.js";
import type {
  AsGiven,
  DefaultOption,
  LastOption,
  Literal,
  Missing,
  OrderOptions,
} from "./options.js";
import type { AnySelector, Selected, Selector, Unread } from "./selectors.js";

/** The type of `argmin` and of `argmax`. */
export interface ArgExtreme<Name extends "argmin" | "argmax", Async extends boolean = false>
  extends OwnOptionCall<Name, Async>,
    PositionCalls<Name, Async> {}

interface PositionCalls<Name extends "argmin" | "argmax", Async extends boolean> {
  <R, D extends Literal = never>(
    source: HookOnly<Name, R, Async>,
    options?: OrderOptions<never, never, never, AnySelector, AnySelector, Missing, Async> &
      LastOption &
      DefaultOption<D>,
  ): Result<Answer<R, Async> | AsGiven<D>, Async>;

  <
    T,
    Given extends PropertyKey = never,
    Of extends Selector<T> | undefined = Unread<"of", Given>,
    Key extends Selector<Selected<T, Of, Async>> | undefined = Unread<"key", Given>,
    M extends Missing | undefined = undefined,
    D extends Literal = never,
  >(
    source: Source<T, Async>,
    options?: OrderOptions<T, Selected<T, Of, Async>, Given, Of, Key, M, Async> &
      LastOption &
      DefaultOption<D>,
  ): Result<number | AsGiven<D>, Async>;
}
