import {
  interval,
  median,
  rolling,
  running,
  type Step,
  type Steps,
  summarize,
  summarizeBy,
} from "shortfold";
import * as waiting from "shortfold/async";
import { expectTypeOf } from "vitest";

interface Flight {
  origin: string;
  gate?: string;
  delay: number;
  fee: number | null;
  seats: bigint;
  at: Date;
}
declare const flights: Flight[];
declare const stream: AsyncIterable<Flight>;
declare const prices: number[];

expectTypeOf(
  summarize(flights, (r) => ({
    count: r.len(),
    worst: r.max({ key: "delay" }),
    ends: r.minmax({ of: "at" }),
    where: r.argmin({ key: (flight) => flight.delay }),
    fee: r.min({ of: "fee", missing: "skip", default: "none" }),
    top: r.nlargest(3, { key: ["origin", { key: "delay", reverse: true }] }),
    names: r.sorted({ of: (flight) => flight.origin, compare: (a, b) => a.localeCompare(b) }),
    seats: r.sum({ of: "seats", initial: 0n }),
    minutes: r.sum((flight) => flight.delay),
    usual: r.median({ of: "delay" }),
    middle: r.median({ key: "at", method: "lower" }),
    tails: r.quantile([0.1, 0.9], (flight) => flight.delay),
    spread: r.stdev({ of: "fee", population: true, default: null }),
    hub: r.mode({ of: "origin" }),
    late: r.any((flight) => flight.delay > 0),
    gates: r.count({ of: "gate" }),
    seen: r.fold(
      () => new Set<string>(),
      (set, flight) => set.add(flight.origin),
    ),
  })),
).toEqualTypeOf<{
  count: number;
  worst: Flight;
  ends: [min: Date, max: Date];
  where: number;
  fee: number | "none";
  top: Flight[];
  names: string[];
  seats: bigint;
  minutes: number;
  usual: number;
  middle: Flight;
  tails: number[];
  spread: number | null;
  hub: string;
  late: boolean;
  gates: number;
  seen: Set<string>;
}>();

expectTypeOf(summarize(new Float64Array(), (r) => r.quantile(0.9))).toEqualTypeOf<number>();
expectTypeOf(summarize(interval(1, 2), (r) => r.max())).toEqualTypeOf<number>();
const plan = (r: Steps<Flight>) => r.mean({ of: "delay" });
expectTypeOf(summarizeBy(flights, "origin", plan)).toEqualTypeOf<Map<string, number>>();
expectTypeOf(summarizeBy(flights, "gate", plan)).toEqualTypeOf<Map<string | null, number>>();
expectTypeOf(summarizeBy(flights, (flight) => flight.delay > 0, plan)).toEqualTypeOf<
  Map<boolean, number>
>();
expectTypeOf(
  summarizeBy(flights, ["origin", (flight) => flight.at.getFullYear()], plan),
).toEqualTypeOf<Map<[string, number], number>>();
expectTypeOf(rolling(prices, 20, (r) => ({ mid: r.mean() }))).toEqualTypeOf<{ mid: number }[]>();
expectTypeOf(rolling(prices, 20, (r) => r.max(), { partial: false })).toEqualTypeOf<
  (number | null)[]
>();
expectTypeOf(rolling(flights, 1000, plan, { over: "at" })).toEqualTypeOf<number[]>();
expectTypeOf(rolling(flights, 9, (r) => r.len(), { over: (flight) => flight.delay })).toEqualTypeOf<
  number[]
>();
expectTypeOf(running(prices, (r) => r.sum())).toEqualTypeOf<number[]>();

const { signal } = new AbortController();
expectTypeOf(
  waiting.summarize(stream, (r) => r.max({ of: async (flight) => flight.origin }), { signal }),
).toEqualTypeOf<Promise<string>>();
expectTypeOf(waiting.summarizeBy(stream, async (flight) => flight.origin, plan)).toEqualTypeOf<
  Promise<Map<string, number>>
>();
expectTypeOf(waiting.rolling(stream, 3, (r) => r.sum({ of: "delay" }), { signal })).toEqualTypeOf<
  AsyncIterableIterator<number>
>();
expectTypeOf(waiting.running(stream, (r) => r.len())).toEqualTypeOf<
  AsyncIterableIterator<number>
>();

// @ts-expect-error: a misspelt property
summarize(flights, (r) => r.max({ key: "dealy" }));
// @ts-expect-error: the same in a sum
summarize(flights, (r) => r.sum({ of: "dealy" }));
// @ts-expect-error: the same in by
summarizeBy(flights, "orign", plan);
// @ts-expect-error: text has no mean
summarize(flights, (r) => r.mean({ of: "origin" }));
// @ts-expect-error: nor have rows
summarize(flights, (r) => r.mean());
// @ts-expect-error: nor a median
summarize(flights, (r) => r.median());
// @ts-expect-error: a step is no value
summarize(prices, (r) => ({ mean: r.sum() / r.len() }));
// @ts-expect-error: a field is a step
summarize(prices, (r) => ({ total: r.sum(), unit: "kg" }));
// @ts-expect-error: over is a number or a date
rolling(flights, 3, plan, { over: "origin" });
// @ts-expect-error: it does not go with partial
rolling(flights, 3, plan, { over: "at", partial: false });
// @ts-expect-error: only the async twin has a signal
summarize(prices, (r) => r.sum(), { signal });

// Tuples, generic rows, and fields that may be absent.
declare const stock: Map<string, number>;
declare const flag: boolean;
expectTypeOf(
  summarize(stock, (r) => ({ total: r.sum({ of: 1 }), usual: r.median({ of: 1 }) })),
).toEqualTypeOf<{ total: number; usual: number }>();
expectTypeOf(rolling(stock, 5, (r) => r.len(), { over: 1 })).toEqualTypeOf<number[]>();
expectTypeOf(median(stock, { of: 1 })).toEqualTypeOf<number>();

export function ofRows<T extends { v: number }>(rows: T[]): number[] {
  const { mean, usual } = summarize(rows, (r) => ({
    mean: r.mean({ of: "v" }),
    usual: r.median({ of: "v" }),
  }));
  return [
    mean,
    usual,
    median(rows, { of: "v" }),
    ...rolling(rows, 5, (r) => r.len(), { over: "v" }),
  ];
}

export function ofNumbers<T extends number>(items: T[]): number[] {
  return [summarize(items, (r) => r.mean()), summarize(items, (r) => r.median())];
}

expectTypeOf(
  summarize(prices, (r) => ({ size: r.len(), ...(flag ? { mean: r.mean() } : {}) })).mean,
).toEqualTypeOf<number | undefined>();

interface Named {
  size: Step<number>;
}
expectTypeOf(summarize(prices, (r): Named => ({ size: r.len() }))).toEqualTypeOf<{
  size: number;
}>();
// @ts-expect-error: a list is no shape
summarize(prices, (r) => [r.len()]);
// @ts-expect-error: a field holds a step
summarize(prices, (r) => ({ size: r.len(), two: 2 }));
