// What a lane of the extremes is to find, as bits beside those of its options.
import { KEY, Stop } from "../../engine/lane.js";

export const LOW = 32;
export const HIGH = 64;
export const POSITION = 128;

/** What a lane returns, given what it has for each end. Those that it does not seek are at -1. */
export function conclude(
  goal: number,
  stop: Stop | undefined,
  lowItem: unknown,
  lowKey: unknown,
  lowAt: number,
  highItem: unknown,
  highKey: unknown,
  highAt: number,
): unknown {
  const low = goal & KEY ? lowItem : lowKey;
  const high = goal & KEY ? highItem : highKey;
  if (stop !== undefined || (lowAt < 0 && highAt < 0)) {
    return (stop ?? new Stop(-1)).keep(low, lowKey, lowAt).keep(high, highKey, highAt);
  }
  if (goal & POSITION) return lowAt < 0 ? highAt : lowAt;
  return lowAt < 0 ? high : highAt < 0 ? low : [low, high];
}
