import { readMapper } from "../../engine/arguments.js";
import { checkFinite } from "../../engine/collectable.js";
import {
  type Accumulator,
  type Call,
  define,
  EMPTY,
  type Reduction,
} from "../../engine/reduction.js";
import { walk } from "../../engine/walk.js";
import { checkGroups } from "../../errors.js";
import { SameKeys } from "../../values/same-keys.js";
import type { Mode } from "../types/index.js";

/** The rule of `mode`. Each distinct value has an index, in the order in which they appear. */
class Commonest implements Accumulator {
  private readonly same: SameKeys;
  private readonly indices = new Map<unknown, number>();
  private readonly values: unknown[] = [];
  private readonly counts: number[] = [];
  private leader = 0;
  /** The first NaN or the like, which wins. */
  private unordered: unknown = EMPTY;

  constructor(private readonly call: Call) {
    this.same = new SameKeys(call);
  }

  add(value: unknown): void {
    const { indices, counts, leader } = this;
    const token = this.same.tokenOf(value, true);
    const index = indices.get(token);
    if (index === undefined) {
      checkGroups(this.call, counts.length + 1);
      indices.set(token, counts.push(1) - 1);
      this.values.push(value);
      return;
    }
    const lead = ++counts[index] - counts[leader];
    if (lead > 0 || (lead === 0 && index < leader)) this.leader = index;
  }

  addUnordered(value: unknown): void {
    if (this.unordered === EMPTY) this.unordered = value;
  }

  result(): unknown {
    return this.unordered !== EMPTY || this.values.length === 0
      ? this.unordered
      : this.values[this.leader];
  }
}

export const MODE: Reduction = /* @__PURE__ */ define({
  name: "mode",
  read: readMapper,
  options: ["of", "default", "missing"],
  appliedAfterHook: ["default"],
  checkSource: checkFinite,
  start: (call) => new Commonest(call),
});

/**
 * The most frequent value, of any kind. The first to appear wins a tie, and a NaN wins as in `max`.
 * It costs one pass, and memory for each distinct value, unless the source has a hook.
 *
 * @throws EmptyError without an item or a `default`; TypeError for null; RangeError past 16 million values.
 * @example
 * mode(["b", "a", "a", "b"]); // "b"
 */
export const mode = ((...args: unknown[]): unknown => walk(MODE, args)) as mode;
export interface mode extends Mode {}
