import type { protocol } from "../../protocol/symbols.js";
import type { ReductionName } from "../../protocol/types.js";
import type { Result, Settled, Unscannable } from "./modes.js";
import type { DefaultOption, MethodOption, OptionName, Shared } from "./options.js";
import type { AsGiven, Literal } from "./values.js";

/** An object whose hook `Name` has the type `Method`. */
type WithMethod<Name extends ReductionName, Method> = {
  readonly [Key in (typeof protocol)[Name]]: Method;
};

/** An object whose hook `Name` returns `R`. */
export type Hooked<Name extends ReductionName, R> = WithMethod<Name, (...args: never) => R>;

/** A source that has only its hook to tell the result's type. Any other has its items. */
export type HookOnly<Name extends ReductionName, R, Async> = Hooked<Name, R> & Unscannable<Async>;

/**
 * What reaches the caller from a hook that returns `R`. Every symbol goes, because the compiler
 * widens `DECLINE` to `symbol` in an inferred return type.
 */
export type Answer<R, Async> = Exclude<Settled<R, Async>, symbol | undefined>;

/** A source that answers `Name`. Without a hook of its own, `minmax` asks `min` and `max`. */
export type Answering<Name extends ReductionName> =
  | Hooked<Name, unknown>
  | (Name extends "minmax" ? Hooked<"min", unknown> & Hooked<"max", unknown> : never);

/** The items of a source that cannot be scanned, going by its hooks. A position tells nothing. */
export type HookItem<Name extends ReductionName, S, Async> =
  S extends Hooked<Name, infer R>
    ? Name extends "minmax" | "sorted" | "nsmallest" | "nlargest"
      ? ItemOf<Answer<R, Async>>
      : Name extends "argmin" | "argmax"
        ? never
        : Answer<R, Async>
    : Name extends "minmax"
      ? HookItem<"min" | "max", S, Async>
      : never;

type ItemOf<List> = List extends readonly (infer T)[] ? T : never;

/** The options of a hook's signature that the library does not know. */
type OwnName<Options> = string extends keyof Options ? never : Exclude<keyof Options, OptionName>;

/** A hook's signature, as a call that gives at least one option of the collection's own. */
type OwnSignature<Options, R> = {
  [Name in OwnName<Options>]: { options: Options & Required<Pick<Options, Name>>; result: R };
}[OwnName<Options>];

/** The compiler cannot list overloads, so this reads the last three. Fewer match as well. */
type OwnSignatures<Method> = Method extends {
  (options: infer A extends object | undefined): infer RA;
  (options: infer B extends object | undefined): infer RB;
  (options: infer C extends object | undefined): infer RC;
}
  ?
      | OwnSignature<NonNullable<A>, RA>
      | OwnSignature<NonNullable<B>, RB>
      | OwnSignature<NonNullable<C>, RC>
  : never;

/** A hook that accepts `default` has it in its own return type. Else the library adds it. */
type OwnResult<Signature, D, Async> = Signature extends {
  options: infer Options;
  result: infer R;
}
  ? Answer<R, Async> | ("default" extends keyof Options ? never : AsGiven<D>)
  : never;

/** A `quantile` hook, as if it answered for one `p`. `method` is no option of its own. */
type OfOneP<Method> = Method extends {
  (ps: never, options: infer A): infer RA;
  (ps: never, options: infer B): infer RB;
}
  ? {
      (options: Omit<A, "method">): ItemOf<Awaited<RA>>;
      (options: Omit<B, "method">): ItemOf<Awaited<RB>>;
    }
  : never;

/** `OwnOptionCall` for `quantile`. */
export type OwnQuantileCall<Async> = <Method, D extends Literal = never>(
  source: WithMethod<"quantile", Method>,
  p: number,
  options: NoInfer<OwnSignatures<OfOneP<Method>>["options"]> &
    MethodOption &
    DefaultOption<D> &
    Shared<Async, D>,
) => Result<OwnResult<OwnSignatures<OfOneP<Method>>, D, Async>, Async>;

/** The overload for an option such as `axis`, whose meaning and result only the hook knows. */
export type OwnOptionCall<Name extends ReductionName, Async> = <Method, D extends Literal = never>(
  source: WithMethod<Name, Method>,
  options: NoInfer<OwnSignatures<Method>["options"]> & DefaultOption<D> & Shared<Async, D>,
) => Result<OwnResult<OwnSignatures<Method>, D, Async>, Async>;
