import { Stop } from "../../engine/lane.js";

/** Where the lane has stopped, with `count` terms in its buffer. */
export function stopAt(position: number, row: unknown, term: unknown, count: number): Stop {
  const stop = new Stop(position, row, term);
  stop.count = count;
  return stop;
}
