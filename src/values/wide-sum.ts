const BASE = 2 ** 32;
/** Doubles span 2,098 bits, and 2^53 terms add 53 more. */
const DIGITS = 68;
/** A term adds less than 2^32 to a digit, so this many leave every digit below 2^53. */
const TERMS_PER_CARRY = 2 ** 20;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** A fixed-point number wide enough for any sum of finite doubles: units of 2^-1074, base 2^32. */
export class WideSum {
  private readonly digits = new Float64Array(DIGITS);
  private pending = 0;

  add(term: number): void {
    bits.setFloat64(0, term);
    const head = bits.getUint32(0);
    const exponent = (head >>> 20) & 0x7ff;
    const significand = ((head & 0xfffff) + (exponent && 0x100000)) * BASE + bits.getUint32(4);
    const place = exponent && exponent - 1;
    const shifted = (term < 0 ? -significand : significand) * ((1 << (place & 31)) >>> 0);
    const upper = Math.trunc(shifted / BASE);
    const top = Math.trunc(upper / BASE);
    const { digits } = this;
    const at = place >>> 5;
    digits[at] += shifted - upper * BASE;
    digits[at + 1] += upper - top * BASE;
    digits[at + 2] += top;
    if (++this.pending === TERMS_PER_CARRY) this.carry();
  }

  /** The nearest double, ties to even. */
  value(): number {
    this.carry();
    const { digits } = this;
    const top = this.nextDigit(DIGITS - 1);
    // Add digits from the top until an addition rounds. Four hold more bits than a double does.
    let sum = 0;
    let error = 0;
    let at = top;
    for (let unit = 1; at >= 0 && at > top - 4 && error === 0; at--, unit /= BASE) {
      const digit = digits[at] * unit;
      error = digit - (sum + digit - sum);
      sum += digit;
    }
    // The digits below matter only if that addition was a tie, which their sign then breaks.
    at = this.nextDigit(at);
    if (at >= 0 && error * digits[at] > 0 && sum + 2 * error - sum === 2 * error) sum += 2 * error;
    // In two steps, because the top digit's unit may itself be out of range.
    const root = 2 ** (16 * top - 537);
    return sum * root * root;
  }

  /** The digits that are not zero, each with the exponent of its unit. */
  terms(): [digit: number, exponent: number][] {
    const terms = Array.from(this.digits, (digit, at): [number, number] => [digit, 32 * at - 1074]);
    return terms.filter(([digit]) => digit !== 0);
  }

  /** Brings each digit within ±2^31, so that any run of digits has the sign of its first. */
  private carry(): void {
    const { digits } = this;
    for (let at = 0; at < DIGITS - 1; at++) {
      if (digits[at] === 0) continue;
      const carried = Math.round(digits[at] / BASE);
      digits[at] -= carried * BASE;
      digits[at + 1] += carried;
    }
    this.pending = 0;
  }

  /** The highest place up to `from` whose digit is not zero, or -1. */
  private nextDigit(from: number): number {
    let at = from;
    while (at >= 0 && this.digits[at] === 0) at--;
    return at;
  }
}
