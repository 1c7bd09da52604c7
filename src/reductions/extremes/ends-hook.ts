import type { Call } from "../../engine/reduction.js";
import { findHook, type Hook } from "../../protocol/hooks.js";
import { DECLINE } from "../../protocol/symbols.js";
import { isPromise } from "../../values/kinds.js";

/** A `minmax` hook made of a source's `min` and `max` hooks. */
export function endsHook(call: Call): Hook | undefined {
  const min = findHook(call.source, "min", call);
  const max = findHook(call.source, "max", call);
  if (!min || !max) return undefined;
  return {
    // `default` stands for the pair, so it is not for either end to apply.
    accepts: () =>
      min.accepts().filter((name) => name !== "default" && max.accepts().includes(name)),
    call: (options) =>
      withEnd(min.call({ ...(options as object) }), (low) =>
        withEnd(max.call(options), (high) => [low, high]),
      ),
  };
}

/** Goes on with an end once it is there. "Empty" or `DECLINE` at either end holds for the pair. */
function withEnd(result: unknown, next: (end: unknown) => unknown): unknown {
  if (isPromise(result)) return Promise.resolve(result).then((end) => withEnd(end, next));
  return result === undefined || result === DECLINE ? result : next(result);
}
