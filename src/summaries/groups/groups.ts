import { readSelector } from "../../engine/call.js";
import type { Feed } from "../../engine/feed.js";
import { type Lacking, lacks, refuseMisnamed } from "../../engine/lacking.js";
import { fail } from "../../errors.js";
import type { Selector } from "../../values/keys.js";
import { refusePromise } from "../../values/missing.js";
import { hasName } from "../../values/names.js";
import { type Chunk, type Column, eachChunk, hasChunks } from "../chunk.js";
import { Pass, SOME_ITEMS } from "../pass.js";
import type { Plan } from "../plan.js";
import { Grouped, type Seat } from "./grouped.js";
import { GroupKeys } from "./keys.js";
import { type Seats, seatsFor } from "./lanes.js";

/** The pass of `summarizeBy`. */
export class Groups extends Pass implements Seat {
  override readonly selectors: readonly Selector[];
  /** Whether `by` is a list, which makes each key an array. */
  readonly isList: boolean;
  readonly keys: GroupKeys;
  readonly sizes: number[] = [];
  group = -1;
  position = 0;
  private readonly grouped: Grouped[] = [];
  /** The names in `by` that no item has had so far. */
  private readonly lacking: Lacking = new Map();

  constructor(plan: Plan, by: unknown) {
    super(plan, SOME_ITEMS);
    this.isList = Array.isArray(by);
    this.selectors = Array.from(Array.isArray(by) ? by : [by], (entry) =>
      readSelector(plan, "by", entry),
    );
    if (this.selectors.length === 0) fail(plan, '"by" is an empty list', "use summarize");
    this.keys = new GroupKeys(plan);
    this.openAll((call) => {
      const step = this.grouped.push(new Grouped(call, this)) - 1;
      return this.grouped[step];
    });
    // The size of each group is all that these need.
    for (const [step, { reduction }] of this.calls.entries()) {
      if (reduction.ignoresItems) this.isDone[step] = true;
    }
  }

  scan(items: Iterable<unknown>): void {
    this.begin();
    if (hasChunks(items)) {
      let seats = seatsFor(0);
      eachChunk(items, (chunk) => {
        if (seats.groups.length < chunk.count) seats = seatsFor(chunk.count);
        this.addChunk(chunk, seats);
      });
    } else {
      let position = 0;
      for (const item of items) this.add(item, position++);
    }
  }

  override enter(keys: readonly unknown[], item: unknown, position: number): void {
    if (position === 0 || this.lacking.size > 0) this.noteNames(item, position);
    this.group = this.groupOf(this.isList ? keys : keys[0]);
    this.position = this.sizes[this.group]++;
  }

  override wants(step: number): boolean {
    return super.wants(step) && !this.grouped[step].isDecided;
  }

  /** Every item may start a group. */
  override get isDecided(): boolean {
    return false;
  }

  /** The summary of each group. */
  result(): Map<unknown, unknown> {
    refuseMisnamed(this.plan, this.lacking);
    return this.keys.toMap((group) => {
      this.group = group;
      return this.summary();
    });
  }

  protected override where(): string | undefined {
    return this.group < 0 ? undefined : this.keys.describe(this.group);
  }

  /** A new group gets room in each lane. */
  private groupOf(key: unknown): number {
    const group = this.keys.groupOf(key);
    if (group === this.sizes.length) {
      this.sizes.push(0);
      for (const { lane } of this.grouped) lane?.reserve(group + 1);
    }
    return group;
  }

  private noteNames(item: unknown, position: number): void {
    for (const name of this.selectors) {
      if (position === 0 && lacks(item, name)) this.lacking.set(name, item);
      else if (typeof name !== "function" && hasName(item, name)) this.lacking.delete(name);
    }
  }

  private addChunk(chunk: Chunk, seats: Seats): void {
    this.seatAll(chunk, seats);
    try {
      this.eachOpen((feed, step) => this.sendChunk(feed, step, chunk, seats));
    } catch (error) {
      this.group = seats.groups[chunk.index];
      throw error;
    }
  }

  private seatAll(chunk: Chunk, { groups, positions }: Seats): void {
    const { keys, plan, isList } = this;
    const { count, position } = chunk;
    for (let i = 0; i < count && (position + i === 0 || this.lacking.size > 0); i++) {
      this.noteNames(chunk.itemAt(i), position + i);
    }
    const columns = this.selectors.map((selector) => chunk.column(selector));
    const keyAt = (column: Column, i: number): unknown => refusePromise(column.at(i), plan);
    for (let i = 0; i < count; i++) {
      if (!isList) i = keys.findKnown(i, count, columns[0], groups);
      if (i === count) break;
      const key = isList ? columns.map((column) => keyAt(column, i)) : keyAt(columns[0], i);
      groups[i] = this.groupOf(key);
    }
    const { sizes } = this;
    for (let i = 0; i < count; i++) positions[i] = sizes[groups[i]]++;
  }

  /** The step's lane takes what it can, and its feed gets the rest. */
  private sendChunk(feed: Feed, step: number, chunk: Chunk, seats: Seats): void {
    const grouped = this.grouped[step];
    const { lane } = grouped;
    const column = chunk.columnFor(feed);
    for (let i = 0; i < chunk.count; i++) {
      if (lane && column) i = lane.addFrom(i, chunk, column, seats);
      if (i === chunk.count) return;
      chunk.index = i;
      this.group = seats.groups[i];
      this.position = seats.positions[i];
      if (grouped.isDecided) continue;
      if (column) feed.addSelected(chunk.itemAt(i), column.at(i), chunk.position + i);
      else feed.add(chunk.itemAt(i), chunk.position + i);
    }
  }
}
