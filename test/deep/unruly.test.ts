import fc from "fast-check";
import * as shortfold from "shortfold";
import * as asyncTwins from "shortfold/async";
import { expect, test } from "vitest";
import { callsOf, finiteNumbers, numbers, smallIntegers, strings } from "../support/arbitraries.ts";
import { argumentsFor, CHOOSERS, TAKERS, watched } from "../support/calls.ts";
import { reference } from "../support/reference.ts";
import { expectAgreement, GENERAL_ROUTES, outcome } from "../support/routes.ts";
import { agrees, generalCases, holds, listOf, typedCases } from "./cases.ts";

const libraries = fc.constantFrom(shortfold, asyncTwins);
const run = (library, { name, options, n }, source, more = {}) =>
  outcome(() => library[name](...argumentsFor(name, source, { ...options, ...more }, n)));

/** A call that reads every item unless one is missing, and the option that is to see each. */
const hookedCalls = callsOf([...CHOOSERS, "sum", "product"], {})
  .filter(({ n }) => n > 0)
  .chain((call) =>
    fc.record({
      call: fc.constant(call),
      option: fc.constantFrom(...["of", "key"].filter((name) => TAKERS[name].includes(call.name))),
    }),
  );

/** The identity, which also acts when it is called for the `step`th time. */
function actingAt(step: number, act: () => void) {
  let calls = 0;
  return (item) => {
    if (calls++ === step) act();
    return item;
  };
}

function fault() {
  throw new SyntaxError("from the user's code");
}

const stepped = (list) =>
  fc
    .tuple(list, fc.nat())
    .filter(([items]) => items.length > 0)
    .map(([items, step]) => ({ items, step: step % items.length }));

test("an error of the source or a callback passes through, and leaves nothing behind", () =>
  holds(
    10,
    fc.tuple(stepped(listOf(finiteNumbers)), hookedCalls, fc.constantFrom(...GENERAL_ROUTES)),
    async ([{ items, step }, { call, option }, route]) => {
      const failed = { error: "SyntaxError" };
      const throwing = () => ({ [option]: actingAt(step, fault) });
      function* broken() {
        yield* items.slice(0, step);
        fault();
      }
      const iterator = watched(items);
      expect(await run(route.library, call, broken())).toEqual(failed);
      expect(await run(route.library, call, iterator, throwing())).toEqual(failed);
      expect([iterator.taken, iterator.closed]).toEqual([step + 1, 1]);
      expect(await run(route.library, call, [...items], throwing())).toEqual(failed);
      await expectAgreement(route, call.name, items, call.options, call.n);
    },
  ));

/** With room for three more items. */
function resizable(items) {
  const maxByteLength = 8 * (items.length + 3);
  const array = new Float64Array(new ArrayBuffer(8 * items.length, { maxByteLength }));
  array.set(items);
  return array;
}

const changesOf = (item, create, ...changes) =>
  fc.record({
    start: stepped(listOf(item)),
    other: item,
    create: fc.constant(create),
    change: fc.constantFrom(...changes),
  });

const changingArrays = (item) =>
  changesOf(
    item,
    (items) => [...items],
    (array, other) => array.push(other, null),
    (array, other) => array.unshift(other),
    (array, other) => array.fill(other),
    (array) => array.splice(array.length / 2),
    (array) => array.reverse(),
    (array) => delete array[array.length - 1],
  );

const changingSources = fc.oneof(
  changingArrays(numbers),
  changingArrays(strings),
  changesOf(
    numbers,
    resizable,
    (array, other) => array.fill(other),
    (array) => array.buffer.resize(8 * (array.length >> 1)),
    (array) => array.buffer.resize(8 * (array.length + 3)),
  ),
  changesOf(
    smallIntegers,
    (items) => new Set(items),
    (set, other) => set.add(other + 10),
    (set, other) => set.delete(other),
  ),
);

test("a source that changes during the scan is read as for…of reads it", () =>
  holds(
    10,
    fc.tuple(changingSources, hookedCalls, libraries),
    async ([{ start, other, create, change }, { call, option }, library]) => {
      const changing = (source) => actingAt(start.step, () => change(source, other));
      const [model, source] = [create(start.items), create(start.items)];
      const seen = Array.from(model, changing(model));
      const expected = await run(reference, call, seen);
      expect(await run(library, call, source, { [option]: changing(source) })).toEqual(expected);
    },
  ));

test("a callback may call the library, on any route, in the middle of any other", () =>
  holds(
    10,
    fc.tuple(fc.oneof(generalCases, typedCases), fc.oneof(generalCases, typedCases), fc.nat(5)),
    async ([outer, inner, step]) => {
      const { name, options, n } = outer.call;
      // Allocated arrays of one kind share their memory in these tests.
      fc.pre(name !== "len" && outer.route !== inner.route);
      const option = CHOOSERS.includes(name) ? "key" : "of";
      const select = options[option] ?? ((item) => item);
      const pending: Promise<void>[] = [];
      let calls = 0;
      const reentering = (item) => {
        if (calls++ % (outer.items.length + 1) === step) pending.push(agrees(inner));
        return select(item);
      };
      await expectAgreement(
        outer.route,
        name,
        outer.items,
        { ...options, [option]: reentering },
        n,
      );
      await Promise.all(pending);
    },
  ));
