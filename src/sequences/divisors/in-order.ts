/** A prime, and how many times it divides a number. */
export type Factor<T = bigint> = readonly [prime: T, power: number];

/** A divisor whose greatest prime is that of `factors[index]`, `power` times over. */
interface Candidate {
  readonly value: bigint;
  readonly index: number;
  readonly power: number;
}

/**
 * The divisors in ascending order, from factors in ascending order. Each divisor has one smaller
 * parent and at most three children, so a heap holds only the edge of what has been yielded.
 */
export function* inOrder(factors: readonly Factor[]): Generator<bigint, void> {
  yield 1n;
  const heap: Candidate[] =
    factors.length > 0 ? [{ value: factors[0][0], index: 0, power: 1 }] : [];
  while (heap.length > 0) {
    const { value, index, power } = pop(heap);
    yield value;
    const [prime, limit] = factors[index];
    if (power < limit) push(heap, { value: value * prime, index, power: power + 1 });
    if (index + 1 === factors.length) continue;
    const extended = value * factors[index + 1][0];
    push(heap, { value: extended, index: index + 1, power: 1 });
    if (power === 1) push(heap, { value: extended / prime, index: index + 1, power: 1 });
  }
}

/** Fills the hole at a leaf with a candidate, which rises to its place. */
function push(heap: Candidate[], candidate: Candidate, leaf: number = heap.length): void {
  let hole = leaf;
  for (; hole > 0 && heap[(hole - 1) >> 1].value > candidate.value; hole = (hole - 1) >> 1) {
    heap[hole] = heap[(hole - 1) >> 1];
  }
  heap[hole] = candidate;
}

function pop(heap: Candidate[]): Candidate {
  const least = heap[0];
  const end = heap.length - 1;
  let hole = 0;
  for (let child = 1; child < end; hole = child, child = 2 * hole + 1) {
    if (child + 1 < end && heap[child + 1].value < heap[child].value) child++;
    heap[hole] = heap[child];
  }
  push(heap, heap[end], hole);
  heap.pop();
  return least;
}
