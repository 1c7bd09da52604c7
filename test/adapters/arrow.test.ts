import * as arrow from "apache-arrow";
import fc from "fast-check";
import { argmax, explain, max, min, minmax, register, sum } from "shortfold";
import { arrowTable, arrowVector } from "shortfold/adapters";
import { checkLaws } from "shortfold/testing";
import { describe, expect, test } from "vitest";
import { strings } from "./support.js";

const { Table, Vector, vectorFromArray } = arrow;
register(Vector, arrowVector);
register(Table, arrowTable);

const SETS = [undefined, "skip", "throw"].flatMap((missing) => [
  { missing },
  { missing, last: true },
  { missing, default: "none" },
  { missing, initial: 3 },
]);
const HOOKED = ["min", "max", "minmax", "argmin", "argmax", "sum"] as const;

const signed = (bits: number) => fc.integer({ min: -(2 ** (bits - 1)), max: 2 ** (bits - 1) - 1 });
const unsigned = (bits: number) => fc.integer({ min: 0, max: 2 ** bits - 1 });
const longs = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);
const floats = fc.oneof(fc.double(), fc.constantFrom(0, -0, 1, NaN, Infinity));
const ties = fc.constantFrom(0, -0, NaN);
const bytes = fc.uint8Array({ minLength: 2, maxLength: 2 });
const days = signed(16).map((day) => day * 864e5);

type Kind = [arrow.DataType, fc.Arbitrary<unknown>];

const RAW: Kind[] = [
  [new arrow.Int8(), signed(8)],
  [new arrow.Int16(), signed(16)],
  [new arrow.Int32(), signed(32)],
  [new arrow.Int64(), longs],
  [new arrow.Uint8(), unsigned(8)],
  [new arrow.Uint16(), unsigned(16)],
  [new arrow.Uint32(), unsigned(32)],
  [new arrow.Uint64(), fc.bigInt(0n, 2n ** 64n - 1n)],
  [new arrow.Float32(), floats],
  [new arrow.Float64(), floats],
  [new arrow.Float64(), ties],
  [new arrow.TimeSecond(), unsigned(16)],
  [new arrow.TimeMillisecond(), unsigned(16)],
  [new arrow.TimeMicrosecond(), longs],
  [new arrow.TimeNanosecond(), longs],
  [new arrow.DurationSecond(), longs],
  [new arrow.DurationNanosecond(), longs],
];
const DECODED: Kind[] = [
  [new arrow.Float16(), signed(8)],
  [new arrow.Bool(), fc.boolean()],
  [new arrow.Utf8(), strings],
  [new arrow.LargeUtf8(), strings],
  [new arrow.Utf8View(), strings],
  [new arrow.Binary(), bytes],
  [new arrow.LargeBinary(), bytes],
  [new arrow.BinaryView(), bytes],
  [new arrow.FixedSizeBinary(2), bytes],
  [new arrow.DateDay(), days],
  [new arrow.DateMillisecond(), days],
  [new arrow.TimestampSecond(), days],
  [new arrow.TimestampMillisecond(), days],
  [new arrow.TimestampMicrosecond(), days],
  [new arrow.TimestampNanosecond(), days],
  [new arrow.Decimal(0, 9), unsigned(8).map((low) => Uint32Array.of(low, 0, 0, 0))],
  [new arrow.Dictionary(new arrow.Utf8(), new arrow.Int32()), strings],
  [new arrow.Dictionary(new arrow.Int32(), new arrow.Int8()), signed(4)],
];

/** Vectors of a few chunks, each a slice, some with nulls and some empty. */
function vectorsOf([type, value]: Kind) {
  const items = fc.oneof(
    ...[value, fc.option(value), fc.option(value, { freq: 2 })].map((item) =>
      fc.array(item, { maxLength: 100, size: "max" }),
    ),
    fc.array(fc.constant(null)),
  );
  const chunk = fc
    .tuple(items, fc.nat(11), fc.nat(3))
    .map(([list, head, tail]) =>
      vectorFromArray(list, type).data[0].slice(
        Math.min(head, list.length),
        Math.max(list.length - head - tail, 0),
      ),
    );
  return fc.array(chunk, { minLength: 1, maxLength: 3 }).map((chunks) => new Vector(chunks));
}

function tableOf(vector: arrow.Vector) {
  let id = 0;
  const batches = vector.data.map((v) => {
    const [ids] = arrow.makeVector(Int32Array.from({ length: v.length }, () => id++)).data;
    const fields = [new arrow.Field("v", v.type, true), new arrow.Field("id", ids.type)];
    const type = new arrow.Struct(fields);
    const data = arrow.makeData({ type, length: v.length, children: [v, ids] });
    return new arrow.RecordBatch(new arrow.Schema(fields), data);
  });
  return new Table(batches);
}

describe.each([...RAW, ...DECODED].map((kind) => [`${kind[0]}`, kind] as const))(
  "%s",
  (_, kind) => {
    const isRaw = RAW.includes(kind);

    test("a vector obeys the law", () => {
      const law = fc.property(vectorsOf(kind), (vector) => checkLaws(vector, ...SETS));
      fc.assert(law, { numRuns: isRaw ? 25 : 3 });
    });

    test(`is ${isRaw ? "answered" : "scanned"}, also when it is read from a file`, () => {
      const vector = vectorFromArray([...fc.sample(kind[1], 3), null], kind[0]);
      const table = arrow.tableFromIPC(arrow.tableToIPC(new Table({ v: vector })));
      const read = table.getChild("v") as arrow.Vector;
      checkLaws(read, ...SETS);
      for (const name of HOOKED) {
        const routes = [
          explain(name, read, { missing: "skip" }).route,
          explain(name, table, { of: "v", missing: "skip" }).route,
        ];
        const isHooked = [isRaw, isRaw || arrow.DataType.isDecimal(kind[0])];
        expect(routes).toEqual(isHooked.map((hooked) => (hooked ? "hook" : "scan")));
      }
    });
  },
);

test("a table obeys the law", () => {
  const sets = SETS.flatMap((set) => [
    { ...set, of: "v" },
    { ...set, key: "v" },
  ]);
  const vectors = fc.oneof(...[RAW[0], RAW[3], RAW[9], RAW[10], DECODED[2]].map(vectorsOf));
  fc.assert(
    fc.property(vectors, (vector) => {
      checkLaws(tableOf(vector), ...sets, { of: "v", key: "id" }, { of: "typo" });
      checkLaws(tableOf(vector).slice(3, -1), { key: "v", missing: "skip" });
    }),
    { numRuns: 25 },
  );
});

test("a table with no rows, or with a column that its rows hide, gives what a scan gives", () => {
  checkLaws(new Table(), { of: "v" });
  for (const name of ["toArray", "toJSON", "constructor", "length"]) {
    checkLaws(new Table({ [name]: arrow.makeVector(Int32Array.of(1, 2)) }), { of: name });
  }
});

test("nulls are right across blocks, whatever lies under them", () => {
  const length = 30_000;
  const data = Float64Array.from(fc.sample(signed(8), length));
  const nullBitmap = Uint8Array.from(fc.sample(unsigned(8), length / 8)).fill(0, 1000, 2100);
  for (let i = 0; i < length; i++) {
    if (!(nullBitmap[i >> 3] & (1 << (i & 7)))) data[i] = [NaN, 1e9, -1e9][i % 3];
  }
  const before = data.slice();
  const vector = arrow.makeVector({ type: new arrow.Float64(), data, nullBitmap });
  checkLaws(vector.slice(5, -2), { missing: "skip" }, { missing: "skip", last: true });
  expect(data).toEqual(before);
});

test("a missing value's error gives its position in the whole column", () => {
  expect(() => min(vectorFromArray([4, null], new arrow.Int32()))).toThrow(TypeError);
  const join = (last: number | null) =>
    vectorFromArray([0, 1, 2])
      .concat(vectorFromArray([3, last], new arrow.Float64()))
      .slice(1);
  for (const reduce of [min, minmax, argmax, sum] as (typeof min)[]) {
    expect(() => reduce(join(null))).toThrow(/null \(item 3\).*missing: "skip"/);
    expect(() => reduce(join(NaN), { missing: "throw" })).toThrow(/NaN \(item 3\)/);
    expect(() => reduce(tableOf(join(null)), { of: "v" })).toThrow(/null \(item 3\)/);
  }
});

test("a sum is rounded once across chunks", () => {
  expect(sum(vectorFromArray([1e100, 1]).concat(vectorFromArray([-1e100])))).toBe(1);
});

test("a table builds only the row that it returns", () => {
  const table = tableOf(vectorFromArray([1, 9, 9, 4]));
  const built: number[] = [];
  const { get } = table;
  Object.defineProperty(table, Symbol.iterator, { value: () => expect.unreachable() });
  Object.defineProperty(table, "get", {
    value: (index: number) => built.push(index) && get.call(table, index),
  });
  expect(max(table, { key: "v", last: true }).id).toBe(2);
  expect(built).toEqual([2]);
});
