import { fail, type Site, shown } from "../errors.js";

/** Returns an integer argument, never -0, and refuses anything else. `what` names it. */
export function readInteger(site: Site, what: string, value: unknown): number {
  if (typeof value === "number" && Number.isInteger(value)) return value + 0;
  const Kind = typeof value === "number" ? RangeError : TypeError;
  return fail(site, `${what} must be an integer, not ${shown(value)}`, undefined, Kind);
}

/** One or more numbers whose exact sum is `total`, so that `sum` rounds it only once. */
export function splitInteger(total: bigint): number[] {
  const terms: number[] = [];
  let rest = total;
  do {
    const term = Number(rest);
    terms.push(term);
    rest -= BigInt(term);
  } while (rest !== 0n);
  return terms;
}
