import { roaringBitmap } from "/dist/adapters/index.js";
import { max as maxAsync } from "/dist/async/index.js";
import {
  all,
  allocate,
  any,
  argmax,
  argmin,
  explain,
  max,
  min,
  minmax,
  range,
  sum,
} from "/dist/index.js";
import { tensor } from "/dist/tensor/index.js";
import { checkLaws } from "/dist/testing/index.js";

const REDUCTIONS = Object.entries({ min, max, minmax, argmin, argmax, sum, any, all });
const CLASSES = [
  ...[Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array],
  ...[Float32Array, Float64Array, BigInt64Array, BigUint64Array],
];
/** Several blocks of any class, and no multiple of a vector's width. */
const LENGTH = 50_003;

/** Fives, but for one 100 and one 1. */
function filled(array) {
  const item = typeof array[0] === "bigint" ? BigInt : Number;
  array.fill(item(5));
  array[40_000] = item(100);
  array[LENGTH - 1] = item(1);
  return array;
}

function reduceAll(array) {
  return {
    kind: array.constructor.name,
    routes: [...new Set(REDUCTIONS.map(([name]) => explain(name, array).route))],
    answers: Object.fromEntries(REDUCTIONS.map(([name, reduce]) => [name, `${reduce(array)}`])),
  };
}

/** What the library answers in this realm, and by which routes. */
export async function survey() {
  const floats = new Float64Array(LENGTH);
  checkLaws(range(5));
  return {
    realm: globalThis.constructor.name,
    copied: CLASSES.map((Class) => reduceAll(filled(new Class(LENGTH)))),
    allocated: CLASSES.map((Class) => reduceAll(filled(allocate(Class, LENGTH)))),
    // A WebAssembly memory comes in whole pages.
    allocatedBytes: allocate(Uint8Array, 100).buffer.byteLength,
    others: {
      exactSum: sum(floats.with(0, 1e100).with(9, 1).with(30_000, -1e100)),
      nan: max(floats.with(777, Number.NaN)),
      stream: await maxAsync(new Blob(["abc"]).stream(), { of: (chunk) => max(chunk) }),
      tensor: max(tensor(Float32Array.from(range(2000)), [2, 1000]), { axis: 1 }).toArray(),
      adapter: roaringBitmap.max({ size: 1, maximum: () => 7 }, {}),
    },
  };
}
