// Where the window of each item starts.
import { Ring } from "../../containers/ring.js";
import { readFlag, readSelector } from "../../engine/call.js";
import { lacks } from "../../engine/lacking.js";
import { fail, kindOf, type Site, shown } from "../../errors.js";
import type { Holder } from "../../protocol/hooks.js";
import type { Selector } from "../../values/keys.js";
import { timeOf } from "../../values/kinds.js";
import { isMissing, missingValue } from "../../values/missing.js";
import { lackOf, otherWayTo } from "../../values/names.js";

export interface Reach {
  /** `over`, if it is given. */
  readonly selectors: readonly Selector[];
  /** The position of the first item that has a summary. */
  readonly first: number;
  /** The position at which an item's window starts. It is asked for each item in turn. */
  originOf(key: unknown, item: unknown, position: number): number;
}

/** Reads the `size` and the options of `rolling`. */
export function readReach(site: Site, size: unknown, { over, partial }: Holder): Reach {
  const isByCount = over === undefined;
  const isValid = isByCount ? Number.isInteger(size) : Number.isFinite(size);
  if (typeof size !== "number" || !isValid || size <= 0) {
    const expected = isByCount ? "integer" : "number, which for dates is milliseconds";
    const cure = size === Infinity ? "for every item so far, use running" : undefined;
    fail(site, `size must be a positive ${expected}, not ${shown(size)}`, cure, RangeError);
  }
  if (!isByCount) {
    if (partial !== undefined) fail(site, '"partial" does not go with "over"', "leave it out");
    return new Distance(site.name, readSelector(site, "over", over), size);
  }
  return {
    selectors: [],
    first: partial === undefined || readFlag(site, "partial", partial) ? 0 : size - 1,
    originOf: (_key, _item, position) => Math.max(0, position - size + 1),
  };
}

/** The reach of the items that lie less than `size` back. */
class Distance implements Reach {
  readonly selectors: readonly Selector[];
  readonly first = 0;
  /** The number or time of each item in the window. Its serial is its position. */
  private readonly marks = new Ring();
  private areDates = false;

  constructor(
    private readonly name: string,
    private readonly over: Selector,
    private readonly size: number,
  ) {
    this.selectors = [over];
  }

  originOf(key: unknown, item: unknown, position: number): number {
    const { marks, name, size } = this;
    const isDate = typeof key !== "number";
    const mark = isDate ? (timeOf(key) ?? NaN) : key;
    if (mark !== mark) this.refuse(key, item, { name, position });
    if (position > 0 && isDate !== this.areDates) {
      fail({ name, position }, '"over" gave both numbers and dates', "have it give one kind");
    }
    if (position > 0 && mark < marks.newest) {
      const cause = '"over" is below that of the item before';
      fail({ name, position }, cause, "sort the source by it first", RangeError);
    }
    this.areDates = isDate;
    marks.push(mark);
    while (mark - marks.oldest >= size) marks.shift();
    return marks.first;
  }

  private refuse(key: unknown, item: unknown, site: Site): never {
    const { over } = this;
    if (!isMissing(key, site)) {
      const cure = "have it be a function that makes one";
      fail(site, `"over" must give a number or a date, not ${kindOf(key)}`, cure);
    }
    const cause = `"over" found ${missingValue(key)}`;
    const cure = "filter such items out of the source";
    if (!lacks(item, over)) fail(site, cause, cure);
    const ifFirst = otherWayTo(item, over) ?? "check the name";
    return fail(
      site,
      `${cause}: the item has ${lackOf(item, over)}`,
      site.position ? cure : ifFirst,
    );
  }
}
