/** How many keys are gathered into one block. They stay in the L1 cache. */
export const BUFFER_SIZE = 1024;

/** A typed array is slow to allocate, and a callback may start another call, so there is a stack. */
const spare: Float64Array[] = [];

/** Fresh memory costs more than to fill it, so the last large buffer serves again until it is freed. */
let large: WeakRef<Float64Array> | undefined;

/** Lends room for `count` doubles, or for `BUFFER_SIZE` if that is more. */
export function takeBuffer(count: number): Float64Array {
  if (count <= BUFFER_SIZE) return spare.pop() ?? new Float64Array(BUFFER_SIZE);
  const last = large?.deref();
  if (!last || last.length < count) return new Float64Array(count);
  large = undefined;
  return last;
}

/** Ends a loan. After an error this is never called, and the buffer is simply collected. */
export function returnBuffer(buffer: Float64Array): void {
  if (buffer.length === BUFFER_SIZE) spare.push(buffer);
  // A weak reference holds its target until the task ends, so each that is kept is clearly larger.
  else if (buffer.length > 2 * (large?.deref()?.length ?? 0)) large = new WeakRef(buffer);
}
