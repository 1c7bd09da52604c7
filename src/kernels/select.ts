// Selection in place, among doubles of which none is NaN. Pivots come from a random sample (Floyd and
// Rivest), so it takes about 1.5 passes on any input. Chance changes the cost and never the answer.

/** Insertion sorts a range of up to this many items faster than a partition would split it. */
const FEW = 12;

/** A shorter range takes the median of three items for its pivot. */
const SAMPLED = 400;

/** Puts the item of each of these ascending ranks at that index. */
export function selectRanks(doubles: Float64Array, count: number, ranks: readonly number[]): void {
  selectAmong(doubles, 0, count, ranks, 0, ranks.length);
}

/** Whether one of the doubles is NaN, with which no selection would end. */
export function hasNaN(doubles: Float64Array, count: number): boolean {
  for (let i = 0; i < count; i++) if (Number.isNaN(doubles[i])) return true;
  return false;
}

/** Sorts the doubles if they are few, and else returns false. */
export function sortFew(doubles: Float64Array, count: number): boolean {
  if (count <= FEW) insert(doubles, 0, count);
  return count <= FEW;
}

function selectAmong(
  doubles: Float64Array,
  start: number,
  end: number,
  ranks: readonly number[],
  from: number,
  to: number,
): void {
  if (from === to) return;
  const middle = (from + to - 1) >> 1;
  const rank = ranks[middle];
  if (rank >= start && rank < end) select(doubles, start, end, rank);
  selectAmong(doubles, start, rank, ranks, from, middle);
  selectAmong(doubles, rank + 1, end, ranks, middle + 1, to);
}

/** Leaves no greater item before the index `rank` of a range, and no lesser one after it. */
export function select(doubles: Float64Array, from: number, to: number, rank: number): void {
  let start = from;
  let end = to;
  while (end - start > FEW) {
    if (rank === start || rank === end - 1) {
      swap(doubles, rank, indexOfLeast(doubles, start, end, rank === start ? 1 : -1));
      return;
    }
    const pivot = pivotFor(doubles, start, end, rank);
    let split = partition(doubles, start, end, pivot);
    if (split === start) {
      // The pivot is the least, so its equals must be set apart if the range is to shrink.
      split = partitionEqual(doubles, start, end, pivot);
      if (rank < split) return;
    }
    if (rank < split) end = split;
    else start = split;
  }
  insert(doubles, start, end);
}

/** An item just past the rank as seen from the nearer end, so that the rank lands in the shorter part. */
function pivotFor(doubles: Float64Array, start: number, end: number, rank: number): number {
  const count = end - start;
  if (count < SAMPLED) {
    const a = doubles[start + (count >> 2)];
    const b = doubles[start + (count >> 1)];
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), doubles[end - 1 - (count >> 2)]));
  }
  const size = Math.floor(count ** (2 / 3) / 2);
  for (let i = 0; i < size; i++) {
    swap(doubles, start + i, start + i + Math.floor(Math.random() * (count - i)));
  }
  const share = (rank - start) / count;
  const lead = 2 * Math.sqrt(size * share * (1 - share)) + 1;
  const at = start + Math.floor(size * share + (share < 0.5 ? lead : -lead));
  select(doubles, start, start + size, at);
  return doubles[at];
}

/** Moves the items below a pivot to the front, and returns where they end. It has no branch to miss. */
function partition(doubles: Float64Array, start: number, end: number, pivot: number): number {
  let split = start | 0;
  for (let i = start | 0; i < end; i = (i + 1) | 0) {
    const item = doubles[i];
    doubles[i] = doubles[split];
    doubles[split] = item;
    split = (split + +(item < pivot)) | 0;
  }
  return split;
}

function partitionEqual(doubles: Float64Array, start: number, end: number, pivot: number): number {
  let split = start;
  for (let i = start; i < end; i++) if (doubles[i] === pivot) swap(doubles, i, split++);
  return split;
}

function indexOfLeast(doubles: Float64Array, start: number, end: number, sign: number): number {
  let index = start;
  let least = doubles[start] * sign;
  for (let i = start + 1; i < end; i++) {
    if (doubles[i] * sign >= least) continue;
    least = doubles[i] * sign;
    index = i;
  }
  return index;
}

function insert(doubles: Float64Array, start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const item = doubles[i];
    let hole = i;
    for (; hole > start && doubles[hole - 1] > item; hole--) doubles[hole] = doubles[hole - 1];
    doubles[hole] = item;
  }
}

function swap(doubles: Float64Array, a: number, b: number): void {
  const item = doubles[a];
  doubles[a] = doubles[b];
  doubles[b] = item;
}
