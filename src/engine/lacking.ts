import { fail, type Site } from "../errors.js";
import { isIndexed } from "../sources/items.js";
import { readFirst } from "../sources/v8/read.js";
import type { Selector } from "../values/keys.js";
import { hasName, lackOf, otherWayTo } from "../values/names.js";
import type { Call } from "./reduction.js";

/** The names in a call that no item has had so far, each with the first item. */
export type Lacking = Map<PropertyKey, unknown>;

/** Whether a selector is a name that an item lacks. A null item is a gap, whatever the name. */
export function lacks(item: unknown, selector: Selector | undefined): selector is PropertyKey {
  const isName = selector !== undefined && typeof selector !== "function";
  return isName && item != null && !hasName(item, selector);
}

/** Whether an array's first item lacks a name that it holds in another way. */
export function isMisnamed(array: readonly unknown[], selector: Selector | undefined): boolean {
  const first = selector === undefined ? undefined : readFirst(array);
  return lacks(first, selector) && otherWayTo(first, selector) !== undefined;
}

/**
 * The names that no item has. An array is looked through here, since lanes and blocks pass over its
 * gaps unseen, and an error or an early answer leaves some of it unread.
 */
export function lackingIn(call: Call, seen: Lacking | undefined): Lacking | undefined {
  const { source, selector, of } = call;
  if (selector === undefined || !Array.isArray(source) || !isIndexed(source)) return seen;
  const first = readFirst(source);
  const lacking = lacks(first, selector) ? new Map(seen).set(selector, first) : seen;
  for (const name of lacking?.keys() ?? []) {
    if ((of ?? name) === name && source.some((item) => hasName(item, name))) lacking?.delete(name);
  }
  return lacking;
}

/** Refuses a name that no item has, and that the first holds in another way. */
export function refuseMisnamed(call: Site, lacking: Lacking): void {
  for (const [name, first] of lacking) {
    const cure = otherWayTo(first, name);
    if (cure) fail({ name: call.name }, `the first item has ${lackOf(first, name)}`, cure);
  }
}
