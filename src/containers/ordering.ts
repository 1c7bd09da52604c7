import { readComparator, readKeyList, readSelector, refuseCompare } from "../engine/call.js";
import { lacks } from "../engine/lacking.js";
import { fail, kindOf, type Site } from "../errors.js";
import { GAP, type ListedKey, orderByList } from "../values/key-list.js";
import { type Selector, select } from "../values/keys.js";
import { isPlain } from "../values/kinds.js";
import { missingValue, refusePromise } from "../values/missing.js";
import { lackOf, otherWayTo } from "../values/names.js";
import { type Comparator, isUnordered, type Order, orderBy } from "../values/order.js";
import type { Question } from "./types.js";

const TAKES = "it takes { key, compare }";
const LEAVE_OUT = "leave that item out";

/**
 * The order that a container keeps: its `key` and `compare` options, checked and copied. With a list
 * of keys, an item's key is an array that has a value or a `GAP` for each entry.
 */
export class Ordering {
  /** Whether the keys are other than the items. */
  readonly keyed: boolean;
  /** Whether there is one key, in the natural order. */
  readonly natural: boolean;
  readonly list: readonly ListedKey[] | undefined;
  /** A `GAP` lies at the high end. */
  readonly compare: Order;
  /** The same, but a `GAP` lies at the low end, as it wins `min` too. */
  readonly compareForMin: Order;
  readonly #key: Selector | undefined;
  readonly #comparator: Comparator | undefined;

  constructor(site: Site, options: unknown = {}) {
    if (!isPlain(options)) {
      fail(site, `the options must be a plain object, not ${kindOf(options)}`, TAKES);
    }
    for (const [name, value] of Object.entries(options)) {
      if (value === undefined) continue;
      if (name === "key" && Array.isArray(value)) this.list = readKeyList(site, value);
      else if (name === "key") this.#key = readSelector(site, name, value);
      else if (name === "compare") this.#comparator = readComparator(site, value);
      else fail(site, `unknown option "${name}"`, TAKES);
    }
    const { list } = this;
    if (list && this.#comparator) refuseCompare(site);
    this.compare = list ? orderByList(list, 1) : orderBy(this.#comparator);
    this.compareForMin = list ? orderByList(list, -1) : this.compare;
    this.natural = !list && !this.#comparator;
    this.keyed = (list ?? this.#key) !== undefined;
  }

  /** Whether a question is asked in this order. Only `compare` can let missing keys in unseen. */
  answers({ key, compare, missing }: Question, site: Site): boolean {
    const { list } = this;
    if (!list) return key === this.#key && compare === this.#comparator && !(compare && missing);
    if (!Array.isArray(key) || key.length !== list.length) return false;
    return readKeyList(site, key).every(
      (asked, i) =>
        asked.key === list[i].key &&
        asked.sign === list[i].sign &&
        asked.compare === list[i].compare &&
        !(asked.compare && missing),
    );
  }

  /** Whether `a` comes strictly before `b`: the one question of a sift or a search. */
  precedes(a: unknown, b: unknown, site: Site): boolean {
    // No container compares NaN in the natural order, so `<` serves, and spares a call a level.
    return typeof a === "number" && typeof b === "number" && this.natural
      ? a < b
      : this.compare(a, b, site) < 0;
  }

  keyOf(item: unknown, site: Site): unknown {
    refusePromise(item, site, "await it first");
    if (this.list) return this.list.map(({ key }) => selectNow(key, item, site));
    return this.#key === undefined ? item : selectNow(this.#key, item, site);
  }

  /** Whether a key can have no place in a sorted container. */
  isPlaceless(key: unknown, site: Site): boolean {
    return this.list
      ? this.list.some(({ compare }, i) => isPlaceless((key as unknown[])[i], compare, site))
      : isPlaceless(key, this.#comparator, site);
  }

  /**
   * The key of an item that is to be sorted in. A container compares it with those that it holds,
   * so only the first is tried against itself.
   */
  sortKeyOf(item: unknown, isFirst: boolean, site: Site): unknown {
    if (this.#isBareNumber(item)) return item;
    const key = this.#admit(item, isFirst, refuseMissing, site);
    if (isFirst) this.compare(key, key, site);
    return key;
  }

  /** The key of an item that may hold NaN or the like, with a `GAP` in place of that. */
  keyWithGapsOf(item: unknown, isFirst: boolean, site: Site): unknown {
    if (this.#isBareNumber(item)) return item;
    const key = this.#admit(item, isFirst, toGap, site);
    if (isFirst && !isGap(key)) this.compare(key, key, site);
    return key;
  }

  /** The commonest item is its own key, and needs no other check. */
  #isBareNumber(item: unknown): boolean {
    return typeof item === "number" && item === item && this.natural && !this.keyed;
  }

  #admit(item: unknown, isFirst: boolean, whenNaN: WhenNaN, site: Site): unknown {
    const key = this.keyOf(item, site);
    const { list } = this;
    if (!list) return admit(item, key, this.#key, this.#comparator, isFirst, whenNaN, site);
    return list.map((entry, i) =>
      admit(item, (key as unknown[])[i], entry.key, entry.compare, isFirst, whenNaN, site),
    );
  }
}

export function isGap(key: unknown): boolean {
  return typeof key === "symbol" && key === GAP;
}

/** What to hold for NaN or the like. */
type WhenNaN = (key: unknown, site: Site, compare: Comparator | undefined) => unknown;

/** Under `compare`, nothing is missing. */
const toGap: WhenNaN = (key, _, compare) => (compare ? key : GAP);

/** Applies the rules for missing values to one key, or to one entry of a list. */
function admit(
  item: unknown,
  key: unknown,
  selector: Selector | undefined,
  compare: Comparator | undefined,
  isFirst: boolean,
  whenNaN: WhenNaN,
  site: Site,
): unknown {
  if (key != null) return isPlaceless(key, compare, site) ? whenNaN(key, site, compare) : key;
  // Under `a - b`, undefined would tie with itself and then keep every other key out.
  const isPlaced = compare !== undefined && !(isFirst && Number.isNaN(compare(key, key)));
  if (!lacks(item, selector)) return isPlaced ? key : refuseMissing(key, site);
  const otherWay = isFirst || !isPlaced ? otherWayTo(item, selector) : undefined;
  if (isPlaced && !otherWay) return key;
  const cause = `cannot order ${missingValue(key)}: the item has ${lackOf(item, selector)}`;
  return fail(site, cause, otherWay ?? (isFirst ? `check the name, or ${LEAVE_OUT}` : LEAVE_OUT));
}

function isPlaceless(key: unknown, compare: Comparator | undefined, site: Site): boolean {
  return key !== key || (!compare && (key == null || isUnordered(key, site)));
}

function selectNow(selector: Selector, item: unknown, site: Site): unknown {
  return refusePromise(select(selector, item), site, "await the key first, and put it in the item");
}

function refuseMissing(key: unknown, site: Site): never {
  return fail(site, `cannot order ${missingValue(key)}`, LEAVE_OUT);
}
