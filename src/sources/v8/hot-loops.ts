// V8 inlines a callback, or the read of a property, only at a place in the code that has seen no
// other: about 2 ns a row in place of 7. Closures share such places, but copies of the source do not.
// So the build copies each *.loop.ts, and a selector that has read many rows gets a copy to itself.
import type { Selector } from "../../values/keys.js";

/** A selector is hot after this many rows. A copy is never handed out twice. */
const HOT_ROWS = 100_000;

/** With fewer rows, telling which function it is costs more than its copy saves. */
export const MIN_ROWS_BY_FUNCTION = 32;

/** The most selectors that are counted at a time, since a program may make names without end. */
const MAX_COUNTED = 512;

/** A loop over rows, with its copies. */
export class HotLoops<Loop> {
  private readonly hot = new Map<PropertyKey, Loop>();
  private readonly counts = new Map<PropertyKey, number>();
  /** The hot name that was asked for last, which is likely to be the next. */
  private recentName: Selector | undefined = undefined;
  private recentLoop: Loop;

  constructor(
    private readonly shared: Loop,
    private readonly copies: readonly Loop[],
  ) {
    this.recentLoop = shared;
  }

  /** The loop with which to read so many rows. */
  for(selector: Selector | undefined, rows: number): Loop {
    if (typeof selector === "function") {
      // An arrow function is a new object at each call, but its text stays the same.
      if (rows < MIN_ROWS_BY_FUNCTION) return this.shared;
      return this.find(Function.prototype.toString.call(selector), rows) ?? this.shared;
    }
    if (selector === this.recentName) return this.recentLoop;
    const loop = selector === undefined ? undefined : this.find(selector, rows);
    if (loop === undefined) return this.shared;
    this.recentName = selector;
    this.recentLoop = loop;
    return loop;
  }

  private find(id: PropertyKey, rows: number): Loop | undefined {
    const { hot, counts, copies } = this;
    const known = hot.get(id);
    if (known !== undefined || hot.size === copies.length) return known;
    const total = (counts.get(id) ?? 0) + rows;
    if (total >= HOT_ROWS) return hot.set(id, copies[hot.size]).get(id);
    if (counts.size === MAX_COUNTED) counts.clear();
    counts.set(id, total);
    return undefined;
  }
}
