const view = new DataView(new ArrayBuffer(8));
const HIDDEN_BIT = 1n << 52n;
const INFINITY_BITS = 0x7ffn << 52n;

/** A finite double as a whole number of the smallest subnormal. */
export function toUnits(value: number): bigint {
  view.setFloat64(0, Math.abs(value));
  const bits = view.getBigUint64(0);
  const exponent = bits >> 52n;
  const units = exponent === 0n ? bits : ((bits % HIDDEN_BIT) + HIDDEN_BIT) << (exponent - 1n);
  return value < 0 ? -units : units;
}

/** The nearest double, ties to even. */
function fromUnits(units: bigint): number {
  if (units < 0n) return -fromUnits(-units);
  const shift = BigInt(Math.max(0, units.toString(2).length - 53));
  let digits = units >> shift;
  const excess = 2n * (units - (digits << shift)) - (1n << shift);
  if (excess > 0n || (excess === 0n && digits % 2n === 1n)) digits++;
  const bits = (shift << 52n) + digits;
  view.setBigUint64(0, bits < INFINITY_BITS ? bits : INFINITY_BITS);
  return view.getFloat64(0);
}

/** The sum in BigInt arithmetic, rounded once. */
export function exactSum(values: Iterable<number>): number {
  let units = 0n;
  let notFinite = 0;
  for (const value of values) {
    if (Number.isFinite(value)) units += toUnits(value);
    else notFinite += value;
  }
  return notFinite === 0 ? fromUnits(units) : notFinite;
}
