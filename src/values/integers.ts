import { fail, type Site, shown } from "../errors.js";

/** Returns an integer argument, never -0, and refuses anything else. `what` names it. */
export function readInteger(site: Site, what: string, value: unknown): number {
  if (typeof value === "number" && Number.isInteger(value)) return value + 0;
  const Kind = typeof value === "number" ? RangeError : TypeError;
  return fail(site, `${what} must be an integer, not ${shown(value)}`, undefined, Kind);
}
