// What differs between a plain reduction and its twin in shortfold/async. Each type resolves as
// soon as `Async` is known, so none of them gets in the way of inference.

/** A value where the async twin also takes a promise of it. */
export type Eventual<T, Async> = Async extends true ? T | PromiseLike<T> : T;

/** What is left of a callback's or a hook's result once the async twin has awaited it. */
export type Settled<T, Async> = Async extends true ? Awaited<T> : T;

/** A source that can be scanned for items of type `T`. */
export type Source<T, Async> = Async extends true
  ? Iterable<Eventual<T, true>> | AsyncIterable<Eventual<T, true>>
  : Iterable<T>;

/** Matches what is no {@link Source}. */
export type Unscannable<Async> = Async extends true
  ? { readonly [Symbol.iterator]?: undefined; readonly [Symbol.asyncIterator]?: undefined }
  : { readonly [Symbol.iterator]?: undefined };

/** What a call returns. */
export type Result<T, Async> = Async extends true ? Promise<T> : T;

/** The part of `AbortSignal` that is used, so that these types need neither DOM nor Node.js. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/** The options that only the async twin takes. */
export type ModeOptions<Async> = Async extends true
  ? {
      /** Rejects the call with the signal's reason, even while the source is stalled. */
      readonly signal?: Signal | undefined;
    }
  : unknown;
