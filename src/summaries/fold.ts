import { createCall } from "../engine/call.js";
import { checkFinite } from "../engine/collectable.js";
import { type Accumulator, type Call, define, type Reduction } from "../engine/reduction.js";
import { fail, kindOf } from "../errors.js";
import type { ReductionName } from "../protocol/types.js";
import { refusePromise } from "../values/missing.js";

type Add = (value: unknown, item: unknown) => unknown;

const NO_WAITING = "a fold does not wait, so do that work in the source";

/** The rule of `r.fold`. */
class Fold implements Accumulator {
  private value: unknown;

  constructor(
    private readonly call: Call,
    start: () => unknown,
    private readonly next: Add,
  ) {
    this.value = refusePromise(start(), call, NO_WAITING);
  }

  add(item: unknown): void {
    const { next, value, call } = this;
    this.value = refusePromise(next(value, item), call, NO_WAITING);
  }

  result(): unknown {
    return this.value;
  }
}

/** `r.fold(start, add)`: a reduction of the user's own, for which no source has a hook. */
export const FOLD: Reduction = /* @__PURE__ */ define({
  // No symbol has this name.
  name: "fold" as ReductionName,
  read(reduction, [source, start, add]) {
    if (typeof start !== "function" || typeof add !== "function") {
      const cause = `it takes two functions, not ${kindOf(start)} and ${kindOf(add)}`;
      fail(reduction, cause, "write it as r.fold(() => 0, (total, item) => total + item)");
    }
    return createCall(reduction, source, { start, add });
  },
  options: ["start", "add"],
  ownHook: () => undefined,
  checkSource: checkFinite,
  start: (call) => new Fold(call, call.options?.start as () => unknown, call.options?.add as Add),
});
