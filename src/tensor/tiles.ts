// A lane that runs across memory uses one item of each cache line. So a few neighbours are copied
// together, a row at a time, and then each is reduced from that copy.
import type { Call } from "../engine/reduction.js";
import { lineReducer } from "./lines.js";
import { type Axis, eachLine, LONG_LINE, type Route, spread } from "./route.js";

/** A few cache lines of doubles, since each row may also be on another page. */
const WIDTH = 32;

/** The longest lane that is copied, which bounds a tile at 4 MiB. */
const MAX_LENGTH = 16_384;

/** Whether lanes lie closer to each other, along `across`, than their own items do. */
export function suitsTiles({ length, stride }: Axis, across: Axis): boolean {
  const isAcross = across.length > 1 && spread(across.stride) < spread(stride);
  return isAcross && length >= LONG_LINE && length <= MAX_LENGTH;
}

/** Reduces each lane that starts on a route. */
export function reduceInTiles(
  route: Route,
  { length, stride }: Axis,
  call: Call,
  store: (position: number, result: unknown) => void,
): void {
  const { data, line: across } = route;
  // Copies that lay a power of two apart would compete for one place in the cache.
  const room = length + 8;
  const tile = new Float64Array(WIDTH * room);
  const reduceCopy = lineReducer(tile, { length, stride: 1, pace: 1 }, call);
  eachLine(route, WIDTH, (address, position, count) => {
    for (let row = 0, start = address; row < length; row++, start += stride) {
      for (let i = 0; i < count; i++) tile[i * room + row] = data[start + i * across.stride];
    }
    for (let i = 0; i < count; i++) {
      store(position + i * across.pace, reduceCopy(i * room));
    }
  });
}
