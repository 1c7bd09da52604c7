import { splitInteger } from "../values/integers.js";

/** An integer total as terms of the same kind as `like`. */
export function integerTerms<T extends number | bigint>(total: bigint, like: T): T[] {
  return (typeof like === "bigint" ? [total] : splitInteger(total)) as T[];
}

/** A few numbers whose sum, with any `initial`, is that of `times` copies of `value`. */
export function multipleTerms(value: number, times: number): number[] {
  const terms = [];
  for (let rest = times, weight = 1; rest > 0; rest = Math.floor(rest / 2), weight *= 2) {
    if (rest % 2 === 0) continue;
    const term = value * weight;
    if (Number.isFinite(term) || !Number.isFinite(value)) {
      terms.push(term);
      continue;
    }
    // `initial` can undo a slight overflow, but never one of four times the greatest number.
    const quarter = Math.sign(value) * Math.min(Math.abs(value * (weight / 4)), Number.MAX_VALUE);
    terms.push(quarter, quarter, quarter, quarter);
  }
  return terms;
}
