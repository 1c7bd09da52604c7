import { readComparator, readSelector } from "../engine/call.js";
import { fail, kindOf, type Site } from "../errors.js";
import { type Selector, select } from "../values/keys.js";
import { isPlain } from "../values/kinds.js";
import { missingValue, refusePromise } from "../values/missing.js";
import { type Comparator, isUnordered, type Order, orderBy } from "../values/order.js";
import type { Question } from "./types.js";

/** The order that a container keeps: its `key` and `compare` options, checked. */
export class Ordering {
  /** Whether the keys are other than the items. */
  readonly keyed: boolean;
  /** Whether the keys are in the natural order. */
  readonly natural: boolean;
  readonly #key: Selector | undefined;
  readonly #compare: Comparator | undefined;
  readonly #order: Order;

  constructor(site: Site, options: unknown = {}) {
    if (!isPlain(options)) {
      fail(site, `the options must be a plain object, not ${kindOf(options)}`, TAKES);
    }
    for (const [name, value] of Object.entries(options)) {
      if (value === undefined) continue;
      if (name === "key") this.#key = readSelector(site, name, value);
      else if (name === "compare") this.#compare = readComparator(site, value);
      else fail(site, `unknown option "${name}"`, TAKES);
    }
    this.#order = orderBy(this.#compare);
    this.natural = this.#compare === undefined;
    this.keyed = this.#key !== undefined;
  }

  /** Whether a question is asked in this order. Only `compare` can let missing keys in unseen. */
  answers({ key, compare, missing }: Question): boolean {
    return key === this.#key && compare === this.#compare && !(compare && missing);
  }

  compare(a: unknown, b: unknown, site: Site): number {
    return this.#order(a, b, site);
  }

  /** Whether `a` comes strictly before `b`: the one question of a sift or a search. */
  precedes(a: unknown, b: unknown, site: Site): boolean {
    // No container compares NaN in the natural order, so `<` serves, and spares a call a level.
    return typeof a === "number" && typeof b === "number" && this.natural
      ? a < b
      : this.#order(a, b, site) < 0;
  }

  keyOf(item: unknown, site: Site): unknown {
    const key = this.#key;
    refusePromise(item, site);
    return key === undefined ? item : refusePromise(select(key, item), site);
  }

  /** Whether a key is NaN or the like, which wins `min` and `max`. None is, under `compare`. */
  isUnordered(key: unknown, site: Site): boolean {
    return this.natural && isUnordered(key, site);
  }

  /** Whether a key can have no place in a sorted container. */
  isPlaceless(key: unknown, site: Site): boolean {
    return key !== key || this.#isAbsent(key) || this.isUnordered(key, site);
  }

  /**
   * Refuses a key that is null, or cannot be compared. A container compares any other key with
   * those that it holds, so only the first is tried against itself.
   */
  admit(key: unknown, isFirst: boolean, site: Site): void {
    if (this.#isAbsent(key)) refuseMissing(key, site);
    if (isFirst) this.compare(key, key, site);
  }

  /** The key of an item that is to be sorted in. Unlike `admit`, this refuses NaN too. */
  sortKeyOf(item: unknown, isFirst: boolean, site: Site): unknown {
    const key = this.keyOf(item, site);
    if (this.isPlaceless(key, site)) refuseMissing(key, site);
    this.admit(key, isFirst, site);
    return key;
  }

  #isAbsent(key: unknown): boolean {
    return key == null && this.natural;
  }
}

const TAKES = "it takes { key, compare }";

function refuseMissing(key: unknown, site: Site): never {
  return fail(site, `cannot order ${missingValue(key)}`, "leave that item out");
}
