import type { Hooked } from "./hooks.js";
import type { ModeOptions, Result, Source } from "./modes.js";

/** The type of `len`. Only the async twin has an option. */
export type Len<Async extends boolean = false> = (
  source: Source<unknown, Async> | Hooked<"len", unknown>,
  ...options: Async extends true ? [options?: ModeOptions<true>] : []
) => Result<number, Async>;
