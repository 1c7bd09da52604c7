import { compare } from "../reductions/compare.js";

export type Span<T> = readonly [start: T, stop: T];

/** Lists of spans that wait to be merged. Unions that grew from one another share a tail. */
interface Waiting<T> {
  readonly spans: readonly Span<T>[];
  readonly rest: Waiting<T> | undefined;
  /** How many spans there are, with those of `rest`. */
  readonly count: number;
}

/**
 * A union of spans. Added spans wait until it is read, or until they are as many as the merged ones.
 * So adding k spans one by one costs O(k log k) in all, and memory follows the size of the union.
 */
export class SpanUnion<T extends number | bigint> {
  private constructor(
    private merged: readonly Span<T>[],
    private waiting: Waiting<T> | undefined,
    readonly zero: T,
  ) {}

  static of<T extends number | bigint>(pairs: readonly Span<T>[], zero: T): SpanUnion<T> {
    return new SpanUnion(merge(pairs, zero), undefined, zero);
  }

  get isEmpty(): boolean {
    return this.merged.length === 0;
  }

  /** Ascending, none empty, and with a gap between each two. */
  get spans(): readonly Span<T>[] {
    this.settle();
    return this.merged;
  }

  with(other: SpanUnion<T>): SpanUnion<T> {
    if (other.merged.length > this.merged.length) return other.with(this);
    const { spans } = other;
    const count = spans.length + (this.waiting?.count ?? 0);
    const union = new SpanUnion(this.merged, { spans, rest: this.waiting, count }, this.zero);
    if (count >= this.merged.length) union.settle();
    return union;
  }

  private settle(): void {
    if (!this.waiting) return;
    const lists = [this.merged];
    for (; this.waiting; this.waiting = this.waiting.rest) lists.push(this.waiting.spans);
    this.merged = merge(lists.flat(), this.zero);
  }
}

function merge<T extends number | bigint>(pairs: readonly Span<T>[], zero: T): Span<T>[] {
  const merged: [T, T][] = [];
  for (const [start, stop] of pairs.toSorted((a, b) => compare(a[0], b[0]))) {
    if (start === stop) continue;
    const previous = merged.at(-1);
    // `|| zero` turns -0 into 0.
    if (!previous || previous[1] < start) merged.push([start || zero, stop]);
    else if (previous[1] < stop) previous[1] = stop;
  }
  return merged;
}
