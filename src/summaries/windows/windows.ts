import type { Feed } from "../../engine/feed.js";
import type { Call } from "../../engine/reduction.js";
import { type Selector, select } from "../../values/keys.js";
import { refusePromise } from "../../values/missing.js";
import type { Chunk, Column } from "../chunk.js";
import { Pass, SOME_ITEMS } from "../pass.js";
import type { Plan } from "../plan.js";
import { ExtremeWindow } from "./extremes.js";
import { type Course, laneFor } from "./lanes.js";
import { QuantileWindow } from "./quantiles.js";
import type { Reach } from "./reach.js";
import { PlainWindow, type Window } from "./window.js";

/** The pass of `rolling`, and without a reach of `running`. It has a summary after each item. */
export class Windows extends Pass {
  override readonly selectors: readonly Selector[];
  /** By step. In `running`, most have none. */
  private readonly windows: (Window | undefined)[] = [];
  private position = -1;

  constructor(
    plan: Plan,
    private readonly reach: Reach | undefined,
  ) {
    super(plan, SOME_ITEMS);
    this.selectors = reach?.selectors ?? [];
    this.openAll((call) => {
      // Where no item leaves, only a quantile would need more than O(1) for each result.
      const window = reach || call.p !== undefined ? windowFor(call) : undefined;
      this.windows.push(window);
      return window ?? call.reduction.start(call);
    });
    for (const feed of this.feeds) feed.isAskedEarly = true;
  }

  override enter(keys: readonly unknown[], item: unknown, position: number): void {
    const { reach, windows } = this;
    this.position = position;
    if (!reach) return;
    const origin = reach.originOf(keys.length > 0 ? keys[0] : undefined, item, position);
    for (let step = 0; step < windows.length; step++) windows[step]?.moveTo(origin);
  }

  /** The summary of the item at hand. */
  result(): unknown {
    return this.reach && this.position < this.reach.first ? null : this.summary();
  }

  /** The summary of each item of an array. One step after the other goes through them all. */
  resultsOf(chunk: Chunk): unknown[] {
    const course = { chunk, origins: this.originsOf(chunk) };
    const columns = this.feeds.map((feed, step) => {
      this.step = step;
      return this.resultsOfStep(feed, course);
    });
    this.step = -1;
    return toSummaries(this.plan, columns, Math.min(this.reach?.first ?? 0, chunk.count));
  }

  protected override where(): string | undefined {
    return this.position < 0 ? undefined : `the window that ends at item ${this.position}`;
  }

  private originsOf(chunk: Chunk): Int32Array {
    const { reach, plan } = this;
    const origins = new Int32Array(chunk.count);
    if (!reach) return origins;
    const [over] = reach.selectors;
    for (let i = 0; i < origins.length; i++) {
      const item = over === undefined ? over : chunk.itemAt(i);
      const key = over === undefined ? over : refusePromise(select(over, item), plan);
      origins[i] = reach.originOf(key, item, i);
    }
    return origins;
  }

  private resultsOfStep(feed: Feed, course: Course): ArrayLike<unknown> {
    const { step } = this;
    const { chunk, origins } = course;
    const call = feed.request;
    const lane = laneFor(call);
    let column: Column | undefined;
    try {
      column = lane && chunk.columnFor(feed);
    } finally {
      this.position = chunk.index;
    }
    const fromLane = column?.isNumbers(call.skips) && lane?.(course, column.numbers, call);
    if (fromLane) return fromLane;
    const window = this.windows[step];
    const first = this.reach?.first ?? 0;
    const results: unknown[] = [];
    for (let i = 0; i < origins.length; i++) {
      this.position = i;
      window?.moveTo(origins[i]);
      if (column) feed.addSelected(chunk.itemAt(i), column.at(i), i);
      else if (this.wants(step)) this.hear(step, feed.add(chunk.itemAt(i), i));
      results.push(i < first ? null : feed.result());
    }
    return results;
  }
}

function windowFor(call: Call): Window {
  const { name } = call;
  if (name === "min" || name === "argmin") return new ExtremeWindow(call, [-1]);
  if (name === "max" || name === "argmax") return new ExtremeWindow(call, [1]);
  if (name === "minmax") return new ExtremeWindow(call, [-1, 1]);
  return call.p === undefined ? new PlainWindow(call) : new QuantileWindow(call);
}

/** Makes summaries of each step's results. Those before `first` are null. */
function toSummaries(
  { shape, fields }: Plan,
  columns: ArrayLike<unknown>[],
  first: number,
): unknown[] {
  const { length } = columns[0];
  // V8 keeps a longer one that is made at once as a dictionary.
  const summaries = new Array<unknown>(length < 2 ** 25 ? length : 0);
  for (let i = 0; i < first; i++) summaries[i] = null;
  if (!shape) {
    const [results] = columns;
    for (let i = first; i < length; i++) summaries[i] = results[i];
    return summaries;
  }
  for (let i = first; i < length; i++) {
    const summary: Record<PropertyKey, unknown> = { ...shape };
    for (let step = 0; step < fields.length; step++) summary[fields[step]] = columns[step][i];
    summaries[i] = summary;
  }
  return summaries;
}
