// Items that are no numbers. Contenders share them, since where they lie in memory shows in the time.
import { deepStrictEqual, ok } from "node:assert";
import * as d3 from "d3-array";
import { maxBy } from "es-toolkit/array";
import lodash from "lodash";
import { max, minmax } from "shortfold";
import { isTallest } from "../checks.js";
import { BEST_LIBRARY, type Case, defineCase } from "../harness/case.js";
import { dates, floats, ORDERS, type Person, SIZE, toPeople, words } from "../inputs.js";
import { LOOP } from "../loops.js";
import { mixedUse } from "../mixed-use.js";
import { MAX_OF_ANYTHING } from "../peers.js";
import { atLeast } from "../targets.js";

const matchesBest = atLeast(1, BEST_LIBRARY);

function loopTallest(people: Person[]): Person {
  let tallest = people[0];
  for (let i = 1; i < people.length; i++)
    if (people[i].height > tallest.height) tallest = people[i];
  return tallest;
}

function loopLastWord(list: string[]): string {
  let last = list[0];
  for (let i = 1; i < list.length; i++) if (list[i] > last) last = list[i];
  return last;
}

function loopPeriod(list: Date[]): Date[] {
  let earliest = list[0];
  let latest = list[0];
  for (let i = 1; i < list.length; i++) {
    const time = list[i].getTime();
    if (time < earliest.getTime()) earliest = list[i];
    if (time > latest.getTime()) latest = list[i];
  }
  return [earliest, latest];
}

function byKey(name: string, more?: Partial<Case<Person[]>>): Case {
  return defineCase<Person[]>({
    name,
    input: () => toPeople(floats(SIZE)),
    sharesInput: true,
    ours: (people) => max(people, { key: (person) => person.height }),
    baselines: { [LOOP]: loopTallest },
    libraries: {
      "d3.greatest": (people) => d3.greatest(people, (person) => person.height),
      lodash: (people) => lodash.maxBy(people, (person) => person.height),
      "es-toolkit": (people) => maxBy(people, (person) => person.height),
    },
    check: (answer, people) => isTallest(1, [answer], people),
    ...more,
  });
}

function ofStrings(name: string, more?: Partial<Case<string[]>>): Case {
  return defineCase<string[]>({
    name,
    input: () => words(SIZE),
    sharesInput: true,
    ours: (list) => max(list),
    baselines: { [LOOP]: loopLastWord },
    libraries: MAX_OF_ANYTHING,
    check: (answer, list) =>
      ok(list.includes(`${answer}`) && list.every((word) => word <= `${answer}`)),
    ...more,
  });
}

function ofDates(name: string, more?: Partial<Case<Date[]>>): Case {
  return defineCase<Date[]>({
    name,
    input: () => dates(SIZE),
    sharesInput: true,
    ours: (list) => minmax(list),
    baselines: { [LOOP]: loopPeriod },
    libraries: { "d3.extent": (list) => d3.extent(list) },
    check(answer, list) {
      const times = Float64Array.from(list, (date) => date.getTime()).sort();
      deepStrictEqual(answer, [new Date(times[0]), new Date(times[times.length - 1])]);
    },
    ...more,
  });
}

export const cases: Case[] = [
  byKey("max by key, 2^20 items", { headline: "max, objects by key", ...matchesBest }),
  byKey("max by key, 2^20 items, after mixed use", { mixedUse, ...matchesBest }),
  byKey("max by key, 2^20 ascending", {
    input: () => toPeople(ORDERS.ascending(SIZE)),
    ...atLeast(0.7, BEST_LIBRARY),
  }),
  byKey("max by a key's name, 2^20 items", {
    ours: (people) => max(people, { key: "height" }),
    ...matchesBest,
  }),
  ofStrings("max of strings, 2^20 items", matchesBest),
  ofStrings("max of strings, 2^20 items, after mixed use", { mixedUse, ...matchesBest }),
  ofDates("minmax of dates, 2^20 items", {
    headline: "minmax, dates",
    ...atLeast(10, "d3.extent"),
  }),
  ofDates("minmax of dates, 2^20 ascending", {
    input: () => Array.from({ length: SIZE }, (_, i) => new Date(i * 1e6)),
  }),
];
