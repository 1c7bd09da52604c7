import { readCounted } from "../engine/arguments.js";
import type { Reduction } from "../engine/reduction.js";
import { walk } from "../engine/walk.js";
import { checkCollected, fail, kindOf, UnboundedError } from "../errors.js";
import { findHook, type Holder } from "../protocol/hooks.js";
import { REDUCTIONS } from "../reductions/catalogue.js";
import { isIterable, itemsOf } from "../sources/items.js";
import { isPlain } from "../values/kinds.js";
import { alike, sameAnswer } from "./alike.js";
import { show } from "./show.js";

type Outcome = { readonly answer: unknown } | { readonly error: unknown };

/** The items of two walks. An object that is in both is stored, not made anew for each walk. */
type Walks = readonly [unknown[], unknown[]];

const SITE = { name: "checkLaws" };

/**
 * Holds a collection to the law: it runs every hook beside the scan, plainly and with each set of
 * options. A reduction gets those options of a set that it takes. Both throwing the same class of
 * error is agreement. It costs a few scans for each hook and set.
 *
 * @throws Error that names the reduction, the options and both answers, where they differ.
 * @throws TypeError for a collection or an option that no scan can check.
 * @example
 * checkLaws(new TrackedList([2, 7, 7]), { last: true }, { key: Math.abs });
 */
export function checkLaws(collection: object, ...optionSets: readonly object[]): void {
  const sets = [{}, ...optionSets.map(readSet)];
  const walks = walkTwice(collection);
  const { length } = walks[0];
  for (const reduction of REDUCTIONS.filter((each) => isHooked(collection, each))) {
    const counts = new Set([1, 2, Math.ceil(length / 2) || 1, length || 1, length + 1]);
    for (const set of sets) {
      const taken = Object.entries(set).filter(([name]) => reduction.options.includes(name));
      if (taken.length === 0 && set !== sets[0]) continue;
      for (const n of reduction.read === readCounted ? counts : [undefined]) {
        checkCall(collection, walks, reduction, Object.fromEntries(taken), n);
      }
    }
    if (!sameAnswer([...scannable(collection)], ...walks)) {
      fail(SITE, `${reduction.name} changed the collection`, "a hook must only read it", Error);
    }
  }
}

function checkCall(
  collection: object,
  walks: Walks,
  reduction: Reduction,
  options: Holder,
  n: number | undefined,
): void {
  const lead = n === undefined ? [] : [n];
  const run = (source: unknown, given: Holder = options): Outcome => {
    try {
      return { answer: walk(reduction, [...lead, source, given]) };
    } catch (error) {
      return { error };
    }
  };
  const hooked = run(collection);
  // An iterator has no hook and no shortcut.
  const [scanned, again] = walks.map((items) => run(items.values()));
  const isTotal = reduction.name === "sum" || reduction.name === "product";
  if ("error" in hooked || "error" in scanned || "error" in again) {
    if (errorClass(hooked) === errorClass(scanned)) return;
  } else if (!isTotal) {
    if (sameAnswer(hooked.answer, scanned.answer, again.answer)) return;
  } else {
    if (alike(hooked.answer, scanned.answer)) return;
    // A collection may know that it holds bigints, even when a scan finds none.
    const isIdentity = walks[0].length === 0 && typeof scanned.answer === "number";
    if (isIdentity && typeof hooked.answer === "bigint") {
      if (Number(hooked.answer) === scanned.answer) return;
    }
    // The library adds `initial` to a hook's rounded sum, which costs one more rounding.
    const bare = run(walks[0].values(), { ...options, initial: undefined });
    if (reduction.name === "sum" && typeof options.initial === "number" && "answer" in bare) {
      if (alike(hooked, run([bare.answer], { initial: options.initial }))) return;
    }
  }
  const call = `${reduction.name}(${[...lead, "collection", show(options)].join(", ")})`;
  const [left, right] = [hooked, scanned].map(describe);
  const tie = left === right ? ", which is another item that looks the same" : "";
  fail(SITE, `${call} breaks the law: the hook ${left}, but the scan ${right}${tie}`, "", Error);
}

function errorClass(outcome: Outcome): unknown {
  return "error" in outcome && Object(outcome.error).constructor;
}

function describe(outcome: Outcome): string {
  return "error" in outcome ? `throws ${show(outcome.error)}` : `gives ${show(outcome.answer)}`;
}

function isHooked(collection: object, { name }: Reduction): boolean {
  return Boolean(
    findHook(collection, name, SITE) ?? (name === "minmax" && findHook(collection, "min", SITE)),
  );
}

function readSet(set: unknown): Holder {
  if (!isPlain(set)) fail(SITE, `a set of options must be a plain object, not ${kindOf(set)}`);
  for (const name of Object.keys(set)) {
    if (REDUCTIONS.some(({ options }) => options.includes(name))) continue;
    fail(SITE, `no scan takes the option "${name}"`, "test an option of your own directly");
  }
  return set;
}

function walkTwice(collection: object): Walks {
  const items = scannable(collection);
  if (items === collection && "next" in items) {
    fail(SITE, "an iterator can be walked only once", "pass the collection that it came from");
  }
  // The hook's own faults are for the comparison to report.
  const length = claimedLength(collection);
  if (length === Infinity) {
    fail(SITE, "the collection is endless, so no scan ends", undefined, UnboundedError);
  }
  if (typeof length === "number") checkCollected(SITE.name, length);
  return [[...items], [...scannable(collection)]];
}

function claimedLength(collection: object): unknown {
  try {
    return findHook(collection, "len", SITE)?.call({});
  } catch (error) {
    return error instanceof RangeError ? Number.MAX_VALUE : undefined;
  }
}

function scannable(collection: object): Iterable<unknown> {
  const items = itemsOf(collection);
  return isIterable(items)
    ? items
    : fail(SITE, `cannot scan ${kindOf(collection)}`, "make it iterable, or register its items");
}
