import { readCounted } from "../engine/arguments.js";
import type { Reduction } from "../engine/reduction.js";
import { walk } from "../engine/walk.js";
import { checkCollected, fail, kindOf, UnboundedError } from "../errors.js";
import { findHook, type Holder, type Hook, isListed } from "../protocol/hooks.js";
import { REDUCTIONS } from "../reductions/catalogue.js";
import { isIterable, itemsOf } from "../sources/items.js";
import { isPlain } from "../values/kinds.js";
import { alike, sameAnswer } from "./alike.js";
import { show } from "./show.js";

type Outcome = { readonly answer: unknown } | { readonly error: unknown };

type Around = (source: unknown) => unknown[];

/** The items of two walks. An object that is in both is stored, not made anew for each walk. */
type Walks = readonly [unknown[], unknown[]];

const SITE = { name: "checkLaws" };

/** Both ends, whole and broken positions, one that is no short decimal, a repeat, and no order. */
const PS = [0.5, 1, 0.07, 1 / 3, 0, 0.999, 0.5];

/** By option, what is tried on a hook that accepts it. Without `method`, no `key` would be tested. */
const ALSO_TRIED: Readonly<Record<string, readonly unknown[]>> = {
  method: ["lower", "higher"],
  population: [true],
};

/**
 * Holds a collection to the law: it runs every hook beside the scan, plainly and with each set of
 * options. A reduction gets those options of a set that it takes, and is tried with several `n` or
 * `p`, each `method` and `population`. Both throwing the same class of error is agreement. It costs a
 * few scans for each hook and set.
 *
 * @throws Error that names the reduction, the options and both answers, where they differ.
 * @throws TypeError for a collection or an option that no scan can check.
 * @example
 * checkLaws(new TrackedList([2, 7, 7]), { last: true }, { key: Math.abs });
 */
export function checkLaws(collection: object, ...optionSets: readonly object[]): void {
  const sets = [{}, ...optionSets.map(readSet)];
  const walks = walkTwice(collection);
  for (const reduction of REDUCTIONS) {
    const hook = hookOf(collection, reduction);
    if (!hook) continue;
    for (const options of optionsFor(reduction, hook, sets)) {
      for (const around of callsOf(reduction, walks[0].length)) {
        checkCall(collection, walks, reduction, options, around);
      }
    }
    if (!sameAnswer([...scannable(collection)], ...walks)) {
      fail(SITE, `${reduction.name} changed the collection`, "a hook must only read it", Error);
    }
  }
}

/** What a reduction takes of each set, and that again with each value in `ALSO_TRIED`; none twice. */
function optionsFor({ name, options: names }: Reduction, hook: Hook, sets: Holder[]): Holder[] {
  const all = sets.map((set) =>
    Object.fromEntries(Object.entries(set).filter(([option]) => names.includes(option))),
  );
  for (const [option, values] of Object.entries(ALSO_TRIED)) {
    if (!names.includes(option) || !isListed(hook.accepts(), name, option)) continue;
    const open = all.filter((set) => set[option] === undefined);
    all.push(...open.flatMap((set) => values.map((value) => ({ ...set, [option]: value }))));
  }
  return all.filter((set, i) => all.findIndex((other) => isSameSet(set, other)) === i);
}

function isSameSet(a: Holder, b: Holder): boolean {
  const names = Object.keys(a);
  return (
    names.length === Object.keys(b).length &&
    names.every((name) => name in b && Object.is(a[name], b[name]))
  );
}

/** The ways to call a reduction: each puts arguments around the source. */
function callsOf({ name, read }: Reduction, length: number): Around[] {
  if (name === "quantile") return [(source) => [source, 0.25], (source) => [source, PS]];
  if (read !== readCounted) return [(source) => [source]];
  const counts = new Set([1, 2, Math.ceil(length / 2) || 1, length || 1, length + 1]);
  return Array.from(counts, (n) => (source) => [n, source]);
}

function checkCall(
  collection: object,
  walks: Walks,
  reduction: Reduction,
  options: Holder,
  around: Around,
): void {
  const run = (source: unknown, given: Holder = options): Outcome => {
    try {
      return { answer: walk(reduction, [...around(source), given]) };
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
  const args = around(collection).map((arg) => (arg === collection ? "collection" : show(arg)));
  const call = `${reduction.name}(${args.join(", ")}, ${show(options)})`;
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

function hookOf(collection: object, { name, otherHook }: Reduction): Hook | undefined {
  return (
    findHook(collection, name, SITE) ?? (otherHook && findHook(collection, otherHook.needs, SITE))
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
