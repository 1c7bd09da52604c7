import { Stop } from "../../engine/lane.js";

/** Where the lane has stopped, with `count` terms in its buffer. */
export function stopAt(position: number, row: unknown, term: unknown, count: number): Stop {
  const stop = new Stop(position, row, term);
  stop.count = count;
  return stop;
}

/** The same, where the terms add up to `high + low`. */
export function stopWithSum(
  position: number,
  row: unknown,
  term: unknown,
  count: number,
  high: number,
  low: number,
): Stop {
  return stopAt(position, row, term, count)
    .keep(high, high, count - 1)
    .keep(low, low, count - 1);
}
