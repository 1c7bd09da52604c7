import Big from "big.js";
import BigNumber from "bignumber.js";
import dayjs from "dayjs";
import Decimal from "decimal.js";
import Fraction from "fraction.js";
import { DateTime, Duration } from "luxon";
import moment from "moment";
import { SemVer } from "semver";
import { argmax, clamp, compare, max, min, minmax, sorted, sum } from "shortfold";
import { Temporal } from "temporal-polyfill";
import { describe, expect, test } from "vitest";

/** Each makes a value that grows with `n`, and whose text for 10 may sort before that for 9. */
const ORDERED: [string, (n: number) => object, object?][] = [
  ["decimal.js", (n) => new Decimal(n), new Decimal(NaN)],
  ["big.js", (n) => new Big(n)],
  ["bignumber.js", (n) => new BigNumber(n), new BigNumber(NaN)],
  ["fraction.js", (n) => new Fraction(n, 7)],
  ["Temporal.Instant", (n) => new Temporal.Instant(BigInt(n))],
  ["Temporal.PlainDate", (n) => new Temporal.PlainDate(2024, 1, n)],
  ["Temporal.PlainTime", (n) => new Temporal.PlainTime(n)],
  ["Temporal.PlainDateTime", (n) => new Temporal.PlainDateTime(2024, 1, 1, n)],
  ["Temporal.PlainYearMonth", (n) => new Temporal.PlainYearMonth(2024, n)],
  ["Temporal.ZonedDateTime", (n) => new Temporal.ZonedDateTime(BigInt(n), "UTC")],
  ["Temporal.Duration", (n) => Temporal.Duration.from({ hours: n })],
  ["Luxon DateTime", (n) => DateTime.fromMillis(n), DateTime.invalid("unknown")],
  ["Luxon Duration", (n) => Duration.fromMillis(n), Duration.invalid("unknown")],
  ["Day.js", (n) => dayjs(n), dayjs(NaN)],
  ["Moment", (n) => moment(n), moment.invalid()],
  ["Moment duration", (n) => moment.duration(n), moment.duration(NaN)],
  ["SemVer", (n) => new SemVer(`1.${n}.0`)],
  ["Buffer", (n) => Buffer.from([1, n])],
];

describe.each(ORDERED)("%s", (_, make, invalid) => {
  const [low, middle, high, twin] = [2, 9, 10, 10].map(make);

  test("is ordered by value, and the first of equals wins", () => {
    const items = [middle, high, low, twin];
    expect(sorted(items).map((item) => items.indexOf(item))).toEqual([2, 0, 1, 3]);
    expect(minmax(items).map((item) => items.indexOf(item))).toEqual([2, 1]);
    expect(argmax(items, { last: true })).toBe(3);
    expect(max(middle, high)).toBe(high);
    expect(clamp(high, low, middle)).toBe(middle);
    expect(compare(high, twin)).toBe(0);
  });

  test("is never coerced", () => {
    for (const other of [5, "5", new Date(5)]) expect(() => max([low, other])).toThrow(TypeError);
  });

  if (!invalid) return;

  test.each([0, 1, 2])("an invalid value at %i is missing", (position) => {
    const items = [high, low].toSpliced(position, 0, invalid);
    expect(min(items)).toBe(invalid);
    expect(max(items)).toBe(invalid);
    expect(sorted(items, { reverse: true })[2]).toBe(invalid);
    expect(max(items, { missing: "skip" })).toBe(high);
    expect(() => max(items, { missing: "throw" })).toThrow(`(item ${position})`);
  });
});

test("values of two classes are not compared", () => {
  const date = new Temporal.PlainDate(2024, 1, 1);
  expect(() => compare(date, date.toPlainDateTime("12:00"))).toThrow(TypeError);
  expect(() => compare(new Decimal(1), new Big(2))).toThrow(TypeError);
  expect(() => compare(dayjs(1), moment(2))).toThrow(TypeError);
});

test("a prerelease comes before its release", () => {
  expect(max(new SemVer("1.0.0-rc.1"), new SemVer("1.0.0")).version).toBe("1.0.0");
});

test.each([Decimal, Big, BigNumber])("decimals add exactly (%#)", (Class) => {
  expect(`${sum([new Class("0.1"), new Class("0.2")])}`).toBe("0.3");
});

test.each([Decimal, BigNumber])("a decimal NaN spoils a sum unless it is skipped (%#)", (Class) => {
  const terms = [1, NaN, 2].map((value) => new Class(value));
  expect([sum(terms), sum(terms, { missing: "skip" })].map(String)).toEqual(["NaN", "3"]);
});

test("durations add", () => {
  const hours = [1, 2].map((n) => Temporal.Duration.from({ hours: n }));
  expect(`${sum(hours)}`).toBe("PT3H");
  expect(sum([1, 2].map((n) => Duration.fromMillis(n))).toMillis()).toBe(3);
});

test("durations of the calendar add up to Temporal's own error", () => {
  const months = [1, 2].map((n) => Temporal.Duration.from({ months: n }));
  expect(() => sum(months)).toThrow(RangeError);
});

test("no other add is called, so a Moment is left as it was", () => {
  const first = moment(1);
  expect(() => sum([first, moment(2)])).toThrow(TypeError);
  expect(+first).toBe(1);
  expect(() => sum([new Fraction(1, 2), new Fraction(1, 3)])).toThrow(TypeError);
});

test("a lone value whose valueOf throws needs no order", () => {
  const day = Temporal.PlainMonthDay.from("03-04");
  expect([max([day]), max([null, day], { missing: "skip" }), sorted([day])[0]]).toEqual([
    day,
    day,
    day,
  ]);
  expect(() => max([day, Temporal.PlainMonthDay.from("03-05")])).toThrow(TypeError);
});

test("an invalid duration is the sum, wherever it stands", () => {
  const [valid, invalid] = [Duration.fromMillis(5), Duration.invalid("unreadable")];
  for (const terms of [
    [valid, invalid, valid],
    [invalid, valid],
  ])
    expect(sum(terms)).toBe(invalid);
});

test("a typed array with a valueOf of its own is ordered by that", () => {
  class Words extends Uint32Array {
    valueOf() {
      return this[0] | 0;
    }
  }
  expect(+max([500, -100, 300].map((word) => Words.of(word)))).toBe(500);
  expect(() => max([Words.of(1), [2]])).toThrow(TypeError);
});
