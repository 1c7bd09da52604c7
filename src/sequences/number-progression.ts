import { DECLINE } from "../protocol/symbols.js";
import { binaryTerms, inBinary } from "./binary-sum.js";
import { isExact } from "./positions.js";
import { BigintProgression, type Indices, type Progression } from "./progression.js";

/** Item i is `start + i * step` in floating point. */
class FloatProgression implements Progression<number> {
  constructor(
    readonly start: number,
    readonly step: number,
  ) {}

  item(index: bigint): number {
    return this.start + Number(index) * this.step;
  }

  estimate(value: number): bigint {
    const index = Math.floor((value - this.start) / this.step);
    return Number.isFinite(index) ? BigInt(index) : 0n;
  }

  fastReader({ first, last }: Indices): ((position: number) => number) | undefined {
    if (!isExact(first) || !isExact(last)) return undefined;
    const { start, step } = this;
    const origin = Number(first);
    const direction = first < last ? 1 : -1;
    return (position: number) => start + (origin + direction * position) * step;
  }

  terms(indices: Indices): number[] | typeof DECLINE {
    const binary = inBinary(this.start, this.step);
    const products = new BigintProgression(0n, binary.units.step);
    return products.fitsNumbers(indices) ? binaryTerms(binary, indices) : DECLINE;
  }
}

/** Item i is the number nearest to the exact decimal `units.item(i) / 10 ** places`. */
export class DecimalProgression extends FloatProgression {
  readonly units: BigintProgression;
  readonly places: number;
  /** `10 ** places`, unless that is past 1e22, the last power of ten that a number holds. */
  readonly divisor: number | undefined;

  constructor(start: number, step: number) {
    super(start, step);
    const [from, by] = [asPrinted(start), asPrinted(step)];
    this.places = Math.max(0, -from.exponent, -by.exponent);
    this.units = new BigintProgression(
      from.digits * 10n ** BigInt(from.exponent + this.places),
      by.digits * 10n ** BigInt(by.exponent + this.places),
    );
    this.divisor = this.places <= 22 ? Number(`1e${this.places}`) : undefined;
  }

  override item(index: bigint): number {
    const units = this.units.item(index);
    // A quotient of exact numbers rounds once, as parsing does. Adding 0 mends an underflow to -0.
    if (this.divisor && isExact(units)) return Number(units) / this.divisor;
    return Number(`${units}e-${this.places}`) + 0;
  }

  override fastReader(indices: Indices): ((position: number) => number) | undefined {
    const { units, divisor } = this;
    const first = units.item(indices.first);
    const span = units.item(indices.last) - first;
    if (!divisor || !units.fitsNumbers(indices) || !isExact(span)) return undefined;
    const origin = Number(first);
    const stride = Number(indices.first < indices.last ? units.step : -units.step);
    return (position: number) => (origin + position * stride) / divisor;
  }

  override terms(indices: Indices): number[] | typeof DECLINE {
    const binary = inBinary(this.start, this.step);
    const agrees = (part: "start" | "step"): boolean =>
      this.units[part] << binary.places === binary.units[part] * 10n ** BigInt(this.places);
    return agrees("start") && agrees("step") ? binaryTerms(binary, indices) : DECLINE;
  }
}

/** The progression of a start and a step that are known to be of one kind. */
export function progressionOf<T extends number | bigint>(start: T, step: T): Progression<T> {
  return (
    typeof start === "bigint"
      ? new BigintProgression(start, step as bigint)
      : numberProgression(start as number, step as number)
  ) as Progression<T>;
}

/** Chooses decimals for integers, and where both numbers are short enough to have been typed. */
function numberProgression(start: number, step: number): Progression<number> {
  const isShort = (value: number): boolean => Number(value.toPrecision(15)) === value;
  const isDecimal = [start, step].every(Number.isInteger) || [start, step].every(isShort);
  // Adding 0 turns -0 into 0.
  return new (isDecimal ? DecimalProgression : FloatProgression)(start + 0, step);
}

/** The decimal that a number prints as: `digits * 10 ** exponent`. */
function asPrinted(value: number): { digits: bigint; exponent: number } {
  if (Number.isInteger(value)) return { digits: BigInt(value), exponent: 0 };
  const [mantissa, exponent] = value.toExponential().split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}
