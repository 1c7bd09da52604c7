import type { HookOnly, OwnOptionCall } from "./hooks.js";
import type { ModeOptions, Result, Source } from "./modes.js";
import type { OfOption } from "./options.js";
import type { AnyFunction, AnySelector, Selector } from "./selectors.js";

/** The type of `any` and of `all`. */
export interface Truth<Name extends "any" | "all", Async extends boolean = false>
  extends OwnOptionCall<Name, Async>,
    TruthCalls<Name, Async> {}

interface TruthCalls<Name extends "any" | "all", Async extends boolean> {
  (
    source: HookOnly<Name, unknown, Async>,
    options?: AnyFunction | (OfOption<AnySelector> & ModeOptions<Async>),
  ): Result<boolean, Async>;

  <T>(source: Source<T, Async>, of: (item: T) => unknown): Result<boolean, Async>;

  <T>(
    source: Source<T, Async>,
    options?: OfOption<Selector<T>> & ModeOptions<Async>,
  ): Result<boolean, Async>;
}
