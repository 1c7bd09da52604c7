// What a real program has done before the call that is measured. Each library gets every kind of
// input that it takes, in copies of its own, since one can box an array's numbers for the rest.
import * as d3 from "d3-array";
import { maxBy as toolkitMaxBy } from "es-toolkit/array";
import { sumBy as toolkitSumBy } from "es-toolkit/math";
import lodash from "lodash";
import { argmax, max, min, minmax, nlargest, sum } from "shortfold";
import { dates, floats, type Numbers, type Person, toPeople, words } from "./inputs.js";
import { heap, INEXACT_SUMS, MAX_OF_ANYTHING, MAX_OF_NUMBERS } from "./peers.js";

/** Lengths, and enough calls at each for the engine to optimise for all that it has seen. */
const PASSES = [
  [5, 300],
  [1000, 15],
];

type Sample<T> = (length: number) => T[];

const numbers: Sample<Numbers> = (length) => {
  const values = floats(length);
  return [
    // Parsed, an array is packed and unboxed whatever became of the last one.
    JSON.parse(`[${values}]`),
    JSON.parse(`[${values.map(Math.abs).map(Math.floor)}]`),
    // Allocated at its length, an array stays holey to the engine.
    new Array<number>(length).fill(0.5),
    ...[Float64Array, Float32Array, Int32Array, Uint8Array].map((Kind) => new Kind(values)),
  ];
};

const sparse: Sample<number[]> = (length) => [Object.assign([], { 0: 0.5, [length - 1]: 1.5 })];
const sets: Sample<Set<number>> = (length) => [new Set(floats(length))];
const others: Sample<unknown[]> = (length) => [words(length), dates(length)];

/** Three shapes of object. */
const people: Sample<Person[]> = (length) => [
  toPeople(floats(length)),
  Array.from(floats(length), (height, id) => ({ name: `#${id}`, height, id })),
  Array.from(floats(length), (height, id) => ({ height, born: new Date(id), id })),
];

const heightOf = (person: Person): number => person.height;
const idOf = (person: Person): number => person.id;

function use<T>(samples: Sample<T>[], ...calls: ((source: T) => unknown)[]): void {
  for (const [length, passes] of PASSES) {
    const sources = samples.flatMap((sample) => sample(length));
    for (let pass = 0; pass < passes; pass++) {
      for (const source of sources) for (const call of calls) call(source);
    }
  }
}

function useOurs(): void {
  // The types ask for one kind of item at a time, and one stands for them all.
  const ordered = [numbers, sets, others] as Sample<Iterable<number>>[];
  use(ordered, max, min, minmax, argmax, (source) => nlargest(3, source));
  use<Iterable<number>>([numbers, sets], sum);
  use(
    [sparse],
    (source) => max(source, { missing: "skip" }),
    (source) => sum(source, { missing: "skip" }),
  );
  use(
    [people],
    (source) => max(source, { key: heightOf }),
    (source) => max(source, { key: idOf }),
    (source) => max(source, { key: "height" }),
    (source) => sum(source, heightOf),
  );
}

function usePeers(): void {
  for (const call of Object.values(MAX_OF_ANYTHING)) use([numbers, others, sparse], call);
  for (const call of Object.values(MAX_OF_NUMBERS)) use([numbers], call);
  for (const call of Object.values(INEXACT_SUMS)) use([numbers], call);
  use([sets], d3.max, d3.sum);
  use<Iterable<number>>([numbers, sets, sparse], d3.fsum);
  use<Iterable<unknown>>([numbers, sets, others], (source) => heap.nlargest(3, source));
  for (const key of [heightOf, idOf]) {
    use(
      [people],
      (source) => d3.greatest(source, key),
      (source) => d3.sum(source, key),
      (source) => lodash.maxBy(source, key),
      (source) => lodash.sumBy(source, key),
      (source) => toolkitMaxBy(source, key),
      (source) => toolkitSumBy(source, key),
    );
  }
}

export function mixedUse(): void {
  useOurs();
  usePeers();
}
