import { SORT } from "../binaries.js";
import { createArena, type Kernels } from "../wasm.js";

/** The arrays that a sort works in. Items stay where they are, and their indices move. */
export interface Room {
  /** The keys, in their order so far. */
  readonly keys: Float64Array;
  /** For each key, the index of its item. */
  readonly order: Int32Array;
  /** Those whose memory holds the two, if any. */
  readonly kernels: Kernels | undefined;
}

/** Up to this many keys, insertion is done before a kernel could start. */
export const FEW = 12;

/** Sorts of up to this many keys share one room, which is kept. */
const SHARED_SIZE = 16384;

let tiny: Room | undefined;
let shared: Room | undefined;
/** Fresh memory costs as much as the sort, so the last large room serves again until it is freed. */
let large: WeakRef<Room> | undefined;

/** Room for `FEW` keys, which needs no kernel. */
export function tinyRoom(): Room {
  tiny ??= plainRoom(FEW);
  return tiny;
}

/** Room to sort `count` keys, in about three words each. The next sort may overwrite it. */
export function roomFor(count: number): Room {
  if (count <= SHARED_SIZE) {
    shared ??= createRoom(SHARED_SIZE);
    return shared;
  }
  const last = large?.deref();
  if (last && last.keys.length >= count) return last;
  const room = createRoom(count);
  // A weak reference holds its target until the task ends, so each new room is clearly larger.
  large = !last || count > 2 * last.keys.length ? new WeakRef(room) : large;
  return room;
}

function createRoom(count: number): Room {
  const size = count + (count % 2);
  // assembly/sort.ts lays this out.
  const arena = createArena(27 * size + 65536);
  const kernels = arena !== false && arena.kernels(SORT);
  if (!kernels) return plainRoom(size);
  kernels.layOut(size);
  const keys = new Float64Array(arena.buffer, 0, size);
  return { keys, order: new Int32Array(arena.buffer, 8 * size, size), kernels };
}

function plainRoom(size: number): Room {
  return { keys: new Float64Array(size), order: new Int32Array(size), kernels: undefined };
}
