// Which keys are the same, for `mode` and for groups.
import type { Site } from "../errors.js";
import { isObject } from "../protocol/hooks.js";
import { plainTimeOf } from "./keys.js";
import { timeOf } from "./kinds.js";
import { refusePromise } from "./missing.js";
import { checkDepth, isOrderedAsList, relate } from "./order.js";

/** Stands for all the arrays that are the same, and leads to those that are one place longer. */
interface Branch {
  longer: Map<unknown, Branch> | undefined;
}

/** Objects that can all be compared and of which no two tie, in order and in short lists. */
type Chain = object[][];

const AWAIT_KEY = "await it before it is put in an array";

/** A longer list is halved, so that an insertion moves little. */
const MAX_LIST = 512;

/**
 * Keys are the same as in a `Map`, and besides: dates by their time, arrays place by place, objects
 * of one class with a natural order where they tie, and missing keys of every kind.
 */
export class SameKeys {
  private times: Map<number, object> | undefined = undefined;
  private readonly empty: Branch = { longer: undefined };
  /** By prototype. A class has several chains where some of its objects decline to be compared. */
  private chains: Map<unknown, Chain[]> | undefined = undefined;

  constructor(private readonly site: Site) {}

  /**
   * What stands in a `Map` for every key that is the same as this one: null for a missing key.
   * For an object that is new it is undefined, unless that `isKept`.
   */
  tokenOf(key: unknown, isKept: boolean, depth: number = 0): unknown {
    if (!isObject(key)) return key === undefined || key !== key ? null : key;
    const time = plainTimeOf(key);
    if (time === time) return this.ofTime(time, isKept);
    if (isOrderedAsList(key)) return this.ofList(key, isKept, depth + 1);
    const sign = relate(key, key, this.site, 0);
    if (sign === undefined) return key;
    if (sign !== sign) return null;
    const otherTime = timeOf(key);
    return otherTime === undefined ? this.ofOrdered(key, isKept) : this.ofTime(otherTime, isKept);
  }

  private ofTime(time: number, isKept: boolean): object | undefined {
    this.times ??= new Map();
    return this.times.get(time) ?? (isKept ? this.times.set(time, {}).get(time) : undefined);
  }

  private ofList(list: ArrayLike<unknown>, isKept: boolean, depth: number): object | undefined {
    checkDepth(depth, this.site);
    let branch = this.empty;
    // No index is used, for the reason in sources/v8/read.ts.
    for (const place of Array.prototype.values.call(list)) {
      const token = this.tokenOf(refusePromise(place, this.site, AWAIT_KEY), isKept, depth);
      let next = branch.longer?.get(token);
      if (!next) {
        if (!isKept) return undefined;
        next = { longer: undefined };
        branch.longer ??= new Map();
        branch.longer.set(token, next);
      }
      branch = next;
    }
    return branch;
  }

  private ofOrdered(key: object, isKept: boolean): object | undefined {
    const order = (held: object): number | undefined => relate(held, key, this.site, 0);
    this.chains ??= new Map();
    const chains = this.chains.get(Object.getPrototypeOf(key)) ?? [];
    const chain = chains.find(([[first]]) => !Number.isNaN(order(first) ?? NaN));
    if (!chain) {
      if (!isKept) return undefined;
      this.chains.set(Object.getPrototypeOf(key), chains);
      chains.push([[key]]);
      return key;
    }
    const isBelow = (held: object): boolean => (order(held) ?? 0) < 0;
    const at = countWhile(chain.length - 1, (i) => isBelow(chain[i][chain[i].length - 1]));
    const list = chain[at];
    const index = countWhile(list.length, (i) => isBelow(list[i]));
    if (index < list.length && order(list[index]) === 0) return list[index];
    if (!isKept) return undefined;
    list.splice(index, 0, key);
    if (list.length > MAX_LIST) chain.splice(at + 1, 0, list.splice(MAX_LIST / 2));
    return key;
  }
}

/** How many of the indices below `end` pass a test that all the early ones do, by bisection. */
export function countWhile(end: number, passes: (index: number) => boolean): number {
  let low = 0;
  for (let high = end; low < high; ) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
