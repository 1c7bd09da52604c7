import { checkGroups, fail, kindOf, type Site, shown } from "../../errors.js";
import { isObject } from "../../protocol/hooks.js";
import { isList, timeOf } from "../../values/kinds.js";
import { isMissing } from "../../values/missing.js";
import { isOrderedAsList } from "../../values/order.js";
import { SameKeys } from "../../values/same-keys.js";

/** Gives each group a number, in the order in which they appear. */
export class GroupKeys {
  /** The key that each group stands under. */
  private readonly keys: unknown[] = [];
  /** By the token of the key. A primitive that is not missing is its own. */
  private readonly groups = new Map<unknown, number>();
  /** What `groups` holds for some small integers, or -1. It is several times faster. */
  private readonly byInteger: number[] = [];
  private readonly same: SameKeys;
  private hasObjects = false;

  constructor(private readonly site: Site) {
    this.same = new SameKeys(site);
  }

  /** The group of a key, which is a new one if no key so far has been the same. */
  groupOf(key: unknown): number {
    return this.groups.get(key) ?? this.find(key);
  }

  /** `groupOf`, for a number. */
  groupOfNumber(key: number): number {
    const { byInteger } = this;
    const index = key | 0;
    if (index !== key || index < 0) return this.groupOf(key);
    if (index < byInteger.length && byInteger[index] >= 0) return byInteger[index];
    const group = this.groupOf(index);
    // Memory must follow the groups, and not their keys.
    if (index < 64 + 4 * this.keys.length) {
      while (byInteger.length <= index) byInteger.push(-1);
      byInteger[index] = group;
    }
    return group;
  }

  /** Names a group for a message. */
  describe(group: number): string {
    return `group ${describeKey(this.keys[group])}`;
  }

  /** The result: each key with the summary of its group. Nothing can be added afterwards. */
  toMap(summaryOf: (group: number) => unknown): Map<unknown, unknown> {
    const { keys, groups, same, hasObjects } = this;
    // Without objects, the keys are their own tokens, and stand there in order already.
    const map: Map<unknown, unknown> = hasObjects ? new Map() : groups;
    for (let group = 0; group < keys.length; group++) map.set(keys[group], summaryOf(group));
    if (map.size < keys.length) {
      fail(this.site, "a key was changed after it was read", "give each item a key of its own");
    }
    if (!hasObjects) return map;
    const standing = new Map(Array.from(groups, ([token, group]) => [token, keys[group]]));
    return findingSameKeys(map, same, standing);
  }

  private find(key: unknown): number {
    const { keys, groups } = this;
    const token = this.same.tokenOf(key, true);
    const known = token === key && !isObject(key) ? undefined : groups.get(token);
    if (known !== undefined) return known;
    checkGroups(this.site, keys.length + 1);
    this.hasObjects ||= isObject(token);
    groups.set(token, keys.length);
    return keys.push(isObject(token) ? this.withNulls(key) : token) - 1;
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
