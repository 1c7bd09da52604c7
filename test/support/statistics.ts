// The statistics as fractions of bigints, rounded by a search through the doubles. It shares no code
// with the library.
import { toUnits } from "./exact.ts";

const view = new DataView(new ArrayBuffer(8));
const INFINITY_BITS = 0x7ffn << 52n;

function fromBits(bits: bigint): number {
  view.setBigUint64(0, bits);
  return view.getFloat64(0);
}

const unitsOfBits = (bits) => (bits === INFINITY_BITS ? 1n << 2098n : toUnits(fromBits(bits)));

/** The double x nearest to the one with (x in units)^power = top / bottom. */
function nearest(top: bigint, bottom: bigint, power = 1n): number {
  if (top < 0n) return 0 - nearest(-top, bottom, power);
  let low = 0n;
  for (let high = INFINITY_BITS; low < high; ) {
    const middle = (low + high) / 2n;
    const halfway = (unitsOfBits(middle) + unitsOfBits(middle + 1n)) ** power * bottom;
    const scaled = top * 2n ** power;
    if (scaled < halfway || (scaled === halfway && middle % 2n === 0n)) high = middle;
    else low = middle + 1n;
  }
  return fromBits(low);
}

const units = (term) => (typeof term === "bigint" ? term << 1074n : toUnits(+term));
const isSpecial = (term) => typeof term === "number" && !Number.isFinite(term);
const total = (list) => list.reduce((a, b) => a + b);

export function exactMean(terms): number {
  if (terms.some(isSpecial)) return total(terms.filter(isSpecial));
  return nearest(total(terms.map(units)), BigInt(terms.length));
}

function spread(terms, population, power): number {
  const n = BigInt(terms.length);
  if (terms.some(isSpecial) || (n === 1n && !population)) return NaN;
  const all = terms.map(units);
  const sum = total(all);
  const squares = total(all.map((term) => (n * term - sum) ** 2n));
  const bottom = n * n * (population ? n : n - 1n);
  return nearest(squares, power === 2n ? bottom : bottom << 1074n, power);
}

export const exactVariance = (terms, population?) => spread(terms, population, 1n);
export const exactStdev = (terms, population?) => spread(terms, population, 2n);

/** (n - 1) × p as a fraction. */
export function positionOf(p: number, n: number): [bigint, bigint] {
  if (Number(p.toPrecision(15)) !== p) return [toUnits((n - 1) * p), 1n << 1074n];
  const [, whole, decimals = "", power = "0"] = /^(\d+)(?:\.(\d+))?(?:e-(\d+))?$/.exec(`${p}`);
  return [BigInt(whole + decimals) * BigInt(n - 1), 10n ** BigInt(decimals.length + Number(power))];
}

export function exactQuantile(terms, p: number): number {
  if (terms.some(Number.isNaN)) return NaN;
  const ordered = terms.toSorted((a, b) => (a < b ? -1 : a > b ? 1 : 0));
  const [top, bottom] = positionOf(p, terms.length);
  const [index, part] = [Number(top / bottom), top % bottom];
  const ends = ordered.slice(index, index + (part > 0n ? 2 : 1));
  if (ends.some(isSpecial)) return total(ends.filter(isSpecial));
  return nearest(units(ends[0]) * (bottom - part) + units(ends.at(-1)) * part, bottom);
}
