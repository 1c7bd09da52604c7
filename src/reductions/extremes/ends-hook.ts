import { whenAnswered } from "../../engine/ask.js";
import type { Call } from "../../engine/reduction.js";
import { findHook, type Hook } from "../../protocol/hooks.js";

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
      whenAnswered(min.call({ ...(options as object) }), (low) =>
        whenAnswered(max.call(options), (high) => [low, high]),
      ),
  };
}
