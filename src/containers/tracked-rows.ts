import type { Site } from "../errors.js";
import { DECLINE } from "../protocol/symbols.js";
import type { Answer, End } from "./answers.js";
import { Column } from "./column.js";
import { isGap, type Ordering } from "./ordering.js";
import { Records } from "./records.js";
import { Rows } from "./rows.js";
import type { Question } from "./types.js";

/** A stack of rows that knows where its extremes are. A push compares before it changes anything. */
export class TrackedRows<T> {
  readonly ordering: Ordering;
  readonly rows: Rows<T>;
  readonly #lows = new Records();
  readonly #highs = new Records();
  /** The positions of the keys that are NaN or the like, or lists with one. */
  readonly #gaps = new Column<number>(Uint32Array);

  constructor(ordering: Ordering) {
    this.ordering = ordering;
    this.rows = new Rows(ordering.keyed);
  }

  push(item: T, site: Site): void {
    const { ordering, rows } = this;
    const position = rows.length;
    const low = this.#lows.holder();
    const high = this.#highs.holder();
    const key = ordering.keyWithGapsOf(item, low === undefined, site);
    if (isGap(key)) this.#gaps.push(position);
    else {
      const below = low === undefined ? 1 : -ordering.compareForMin(key, rows.keys.get(low), site);
      const above = high === undefined ? 1 : ordering.compare(key, rows.keys.get(high), site);
      this.#lows.push(position, below);
      this.#highs.push(position, above);
      if (ordering.list && (key as unknown[]).some(isGap)) this.#gaps.push(position);
    }
    // A gap is never compared, and as NaN it keeps a column of numbers compact.
    rows.push(item, isGap(key) ? NaN : key);
  }

  /** Removes the newest item, where there is one. */
  pop(): T {
    const position = this.rows.length - 1;
    const item = this.rows.items.get(position);
    this.rows.pop();
    this.#lows.pop(position);
    this.#highs.pop(position);
    if (this.#gaps.last() === position) this.#gaps.pop();
    return item;
  }

  /** The position that a scan would choose. */
  find(end: End, question: Question, site: Site): Answer<number> {
    if (!this.ordering.answers(question, site)) return DECLINE;
    const { last, missing } = question;
    const holder = (end < 0 ? this.#lows : this.#highs).holder(last);
    const gaps = this.#gaps;
    if (gaps.length === 0) return holder;
    // In a list, a gap wins only among the rows that tie before it, so the records count it.
    if (this.ordering.list) return missing ? DECLINE : holder;
    if (missing === "skip") return holder;
    // The scan words the error, with the item's position.
    if (missing === "throw") return DECLINE;
    return last ? gaps.last() : gaps.get(0);
  }
}
