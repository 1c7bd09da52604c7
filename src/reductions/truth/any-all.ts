import { mapperOf, readMapper } from "../../engine/arguments.js";
import { refuseAnswer } from "../../engine/ask.js";
import { type Accumulator, define, type Reduction } from "../../engine/reduction.js";
import { TRUTH } from "../../kernels/binaries.js";
import { holds } from "../../kernels/truth.js";
import { DECLINE } from "../../protocol/symbols.js";
import type { Block } from "../../sources/block.js";
import type { Truth } from "../types/index.js";
import { searchArray, truthLane } from "./lane.js";

/** The rule of `any`, which a truthy item decides, and of `all`, which a falsy one does. */
class Search implements Accumulator {
  /** How many items have decided it. A block counts for one. */
  private deciders = 0;

  constructor(private readonly decider: boolean) {}

  add(value: unknown): boolean {
    if (Boolean(value) === this.decider) this.deciders++;
    return this.deciders > 0;
  }

  remove(value: unknown): true {
    if (Boolean(value) === this.decider) this.deciders--;
    return true;
  }

  addBlock(block: Block): boolean | typeof DECLINE {
    // The first item often decides, and then the block need not be copied to the kernel.
    if (this.add(block.keyAt(0))) return true;
    const decided = holds(block, this.decider);
    if (decided) this.deciders++;
    return decided ?? DECLINE;
  }

  result(): boolean {
    return this.deciders > 0 ? this.decider : !this.decider;
  }
}

function truth(name: "any" | "all", decider: boolean): Reduction {
  return define({
    name,
    read: readMapper,
    options: ["of"],
    start: () => new Search(decider),
    blocks: "numbers",
    kernels: TRUTH,
    takesAnyOrder: true,
    stopsEarly: true,
    ofArray: (array, call) => searchArray(array, call, decider),
    checkAnswer: (answer, call) => answer === undefined && refuseAnswer(call, answer, "a boolean"),
  });
}

export const ANY: Reduction = /* @__PURE__ */ truth("any", true);
export const ALL: Reduction = /* @__PURE__ */ truth("all", false);

/**
 * Whether some item is truthy. It stops at the first that is, and is false without an item.
 *
 * @throws TypeError for a promise, which would always be truthy.
 * @example
 * any([3, 12], (x) => x > 10); // true
 */
export const any = ((source: unknown, test?: unknown, list?: unknown): unknown =>
  truthLane(
    ANY,
    true,
    source,
    list === undefined ? test : mapperOf(ANY, [source, test, list]),
  )) as all<"any">;

/**
 * Whether every item is truthy. It stops at the first that is not, and is true without an item.
 *
 * @throws TypeError for a promise, which would always be truthy.
 * @example
 * all([3, 12], (x) => x > 10); // false
 */
export const all = ((source: unknown, test?: unknown, list?: unknown): unknown =>
  truthLane(
    ALL,
    false,
    source,
    list === undefined ? test : mapperOf(ALL, [source, test, list]),
  )) as all;
// No type can be called `any`, so this one serves both.
export interface all<Name extends "any" | "all" = "all"> extends Truth<Name> {}
