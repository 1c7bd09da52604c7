import type { DECLINE } from "../../protocol/symbols.js";
import type { View } from "../layout.js";
import type { Options } from "../types.js";
import type { Walk } from "../walk.js";

/**
 * The fast ways to one reduction with its options. Each may give `DECLINE` for a rare case, such
 * as an error or a default, and leave that to the scan.
 */
export interface Rule {
  readonly name: string;
  readonly options: Options;
  /** The order in which `whole` needs the items. */
  walk(view: View): Walk;
  /** Reduces all the items of a walk, with `initial`. */
  whole(walk: Walk): number | typeof DECLINE;
  /** Starts to reduce `count` lanes side by side. */
  across(count: number): Lanes;
  /** Whether the rows must come to `across` from the last to the first. */
  readonly backward?: boolean;
  /** The public reduction. */
  scan(items: Iterable<number>): unknown;
}

/** Lanes that are reduced side by side, a row at a time. */
export interface Lanes {
  /** Takes the shared row, which holds item `index` of each lane. */
  take(row: Float64Array, index: number): void;
  result(lane: number): number | typeof DECLINE;
}

/** Whether a result may come from a NaN that is to be an error. */
export function mayThrow(result: number, { missing }: Options): boolean {
  return result !== result && missing === "throw";
}
