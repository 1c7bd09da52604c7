import type { protocol } from "./symbols.js";

/** The name of a reduction that takes a source, and so of its hook. */
export type ReductionName = Exclude<keyof typeof protocol, "compare" | "add" | "accepts">;

/** Which way a call goes, and why. */
export interface Explanation {
  readonly route: "hook" | "vector" | "scan";
  readonly reason: string;
}
