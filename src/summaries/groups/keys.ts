import { checkGroups, fail, kindOf, type Site, shown } from "../../errors.js";
import { isObject } from "../../protocol/hooks.js";
import { isList, timeOf } from "../../values/kinds.js";
import { isMissing } from "../../values/missing.js";
import { isOrderedAsList } from "../../values/order.js";
import { SameKeys } from "../../values/same-keys.js";
import type { Column } from "../chunk.js";

/** Integers below this are looked up in an array, of 1 MiB at most. */
const MAX_INDEX = 2 ** 18;

/** So many texts are looked up as properties, which is twice as fast. An object takes few more. */
const MAX_TEXTS = 2 ** 22;

/** Gives each group a number, in the order in which they appear. */
export class GroupKeys {
  /** The key that each group stands under. */
  private readonly keys: unknown[] = [];
  /** By the token of each key that is in neither of the tables below. */
  private readonly groups = new Map<unknown, number>();
  /** 1 more than the group of each small integer, or 0. */
  private byInteger = new Int32Array(16);
  private readonly byText: Record<string, number | undefined> = Object.create(null);
  private readonly same: SameKeys;
  private hasObjects = false;

  constructor(private readonly site: Site) {
    this.same = new SameKeys(site);
  }

  /** The group of a key, which is a new one if no key so far has been the same. */
  groupOf(key: unknown): number {
    if (typeof key === "string") return this.groupOfText(key);
    return typeof key === "number" ? this.groupOfNumber(key) : this.find(key);
  }

  /**
   * Fills in the groups of a column's keys from an index on, for as long as those are small integers
   * or texts that have one already. Returns the index of the first other key.
   */
  findKnown(index: number, count: number, { numbers, others }: Column, groups: Int32Array): number {
    const { byInteger, byText } = this;
    let i = index | 0;
    for (; i < count; i = (i + 1) | 0) {
      const integer = numbers[i] | 0;
      let group = -1;
      if (integer === numbers[i]) {
        if (integer >= 0 && integer < byInteger.length) group = byInteger[integer] - 1;
      } else if (others !== undefined && i < others.length) {
        const text = others[i];
        if (typeof text === "string") group = byText[text] ?? -1;
      }
      if (group < 0) break;
      groups[i] = group;
    }
    return i;
  }

  private groupOfText(key: string): number {
    const known = this.byText[key];
    if (known !== undefined) return known;
    if (this.keys.length >= MAX_TEXTS) return this.find(key);
    const group = this.add(key);
    this.byText[key] = group;
    return group;
  }

  private groupOfNumber(key: number): number {
    const index = key | 0;
    if (index !== key || index < 0 || index >= MAX_INDEX) return this.find(key);
    if (index >= this.byInteger.length) {
      const more = new Int32Array(Math.min(2 * index, MAX_INDEX));
      more.set(this.byInteger);
      this.byInteger = more;
    }
    this.byInteger[index] ||= this.add(index) + 1;
    return this.byInteger[index] - 1;
  }

  /** Names a group for a message. */
  describe(group: number): string {
    return `group ${describeKey(this.keys[group])}`;
  }

  /** The result: each key with the summary of its group. Nothing can be added afterwards. */
  toMap(summaryOf: (group: number) => unknown): Map<unknown, unknown> {
    const { keys, groups, same, hasObjects } = this;
    const map = new Map<unknown, unknown>();
    for (let group = 0; group < keys.length; group++) map.set(keys[group], summaryOf(group));
    if (map.size < keys.length) {
      fail(this.site, "a key was changed after it was read", "give each item a key of its own");
    }
    if (!hasObjects) return map;
    const standing = new Map(Array.from(groups, ([token, group]) => [token, keys[group]]));
    return findingSameKeys(map, same, standing);
  }

  private find(key: unknown): number {
    const { groups } = this;
    const token = this.same.tokenOf(key, true);
    const known = groups.get(token);
    if (known !== undefined) return known;
    this.hasObjects ||= isObject(token);
    const group = this.add(isObject(token) ? this.withNulls(key) : token);
    groups.set(token, group);
    return group;
  }

  private add(key: unknown): number {
    checkGroups(this.site, this.keys.length + 1);
    return this.keys.push(key) - 1;
  }

  /** A key with null for each missing value in it. It is copied only if that changes it. */
  private withNulls(key: unknown): unknown {
    if (!isOrderedAsList(key)) return isMissing(key, this.site) ? null : key;
    const places = Array.from(key);
    const filled = places.map((place) => this.withNulls(place));
    return filled.every((place, i) => place === places[i]) ? key : filled;
  }
}

/**
 * Has a map find each key by the rule that made its groups. It gets methods of its own and no class,
 * so that it still equals a plain `Map` with the same entries.
 */
function findingSameKeys(
  map: Map<unknown, unknown>,
  same: SameKeys,
  standing: Map<unknown, unknown>,
): Map<unknown, unknown> {
  for (const name of ["get", "has", "delete", "set"] as const) {
    const method = (key: unknown, value: unknown): unknown => {
      const token = same.tokenOf(key, name === "set");
      if (name === "set" && !standing.has(token))
        standing.set(token, isObject(token) ? key : token);
      return Map.prototype[name].call(map, standing.has(token) ? standing.get(token) : key, value);
    };
    Object.defineProperty(map, name, { value: method, writable: true, configurable: true });
  }
  return map;
}

function describeKey(key: unknown): string {
  if (isList(key)) {
    const places = Array.from({ length: Math.min(key.length, 5) }, (_, i) => describeKey(key[i]));
    return `[${places.join(", ")}${key.length > 5 ? ", …" : ""}]`;
  }
  if (!isObject(key)) return typeof key === "string" ? shown(key) : String(key);
  const time = timeOf(key);
  if (time !== undefined) return new Date(time).toISOString();
  const hasText = typeof key.toString === "function" && key.toString !== Object.prototype.toString;
  return hasText ? shown(key.toString()) : `of ${kindOf(key)}`;
}
