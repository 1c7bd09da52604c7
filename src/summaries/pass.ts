import { refuseOtherOptions } from "../engine/call.js";
import { Feed } from "../engine/feed.js";
import type { Accumulator, Call } from "../engine/reduction.js";
import { type Selector, select } from "../values/keys.js";
import { refusePromise } from "../values/missing.js";
import { type Plan, rethrow } from "./plan.js";

/** The source of a step whose items are a group or a window. Nothing is known of it. */
export const SOME_ITEMS: object = {};

const NO_KEYS: readonly unknown[] = [];

class Settled implements Accumulator {
  constructor(private readonly answer: unknown) {}

  add(): true {
    return true;
  }

  result(): unknown {
    return this.answer;
  }
}

/**
 * One pass of a plan over a source, with a feed for each step. As it stands it summarises every item
 * so far. Groups and windows put an accumulator of their own behind each feed.
 */
export class Pass {
  readonly calls: readonly Call[];
  readonly feeds: Feed[] = [];
  /** The step at hand, for errors, or -1. */
  step = -1;
  /** What `enter` must be told of an item: `by`, or `over`. */
  readonly selectors: readonly Selector[] = [];
  /** Whether a step needs no more items. */
  protected readonly isDone: boolean[] = [];

  /** `source` is that of each step's call. */
  constructor(
    readonly plan: Plan,
    source: unknown,
  ) {
    this.calls = plan.steps.map((step, index) => {
      try {
        return step.callOn(source);
      } catch (error) {
        return rethrow(error, plan, index);
      }
    });
  }

  /** Gives a step its accumulator. A ranking of no items needs none of them. */
  protected open(step: number, accumulator: Accumulator): void {
    const call = this.calls[step];
    this.feeds[step] = new Feed(call, accumulator);
    this.isDone[step] = call.n === 0;
  }

  /** Gives a step its result. */
  protected settle(step: number, result: unknown): void {
    this.open(step, new Settled(result));
    this.isDone[step] = true;
  }

  /** Gives each step an accumulator for items that no collection answers for. */
  protected openAll(start: (call: Call) => Accumulator): void {
    for (const [step, call] of this.calls.entries()) {
      try {
        refuseOtherOptions(call, `${this.plan.name} asks no hook`);
      } catch (error) {
        rethrow(error, this.plan, step);
      }
      this.open(step, start(call));
    }
  }

  /** Adds each step's `initial`. */
  begin(): void {
    this.eachOpen((feed) => feed.begin());
  }

  /** Gets ready for the next item, given what the selectors make of it. */
  enter(_keys: readonly unknown[], _item: unknown, _position: number): void {}

  /** Whether a step is to get the item at hand. */
  wants(step: number): boolean {
    return !this.isDone[step];
  }

  /** Hears what a step's feed has said of an item: whether no later one can matter. */
  hear(step: number, isDecided: boolean): void {
    if (isDecided) this.isDone[step] = true;
  }

  /** Whether no step needs another item. */
  get isDecided(): boolean {
    return !this.isDone.includes(false);
  }

  add(item: unknown, position: number): void {
    const { feeds, selectors, plan } = this;
    const keys =
      selectors.length === 0
        ? NO_KEYS
        : selectors.map((selector) => refusePromise(select(selector, item), plan));
    this.enter(keys, item, position);
    for (let step = 0; step < feeds.length; step++) {
      if (!this.wants(step)) continue;
      this.step = step;
      this.hear(step, feeds[step].add(item, position));
    }
    this.step = -1;
  }

  /** The plan's shape, with results in place of steps. */
  summary(): unknown {
    const { feeds } = this;
    const { shape, fields } = this.plan;
    this.step = 0;
    const summary = shape ? { ...shape } : feeds[0].result();
    for (let step = 0; step < fields.length; step++) {
      this.step = step;
      (summary as Record<PropertyKey, unknown>)[fields[step]] = feeds[step].result();
    }
    this.step = -1;
    return summary;
  }

  /** Throws an error again, with where in the summary it arose. */
  rethrow(error: unknown): never {
    if (this.step < 0) throw error;
    return rethrow(error, this.plan, this.step, () => this.where());
  }

  /** Names the group or the window at hand. */
  protected where(): string | undefined {
    return undefined;
  }

  /** Does some work for each step that needs items. */
  protected eachOpen(work: (feed: Feed, step: number) => unknown): void {
    const { feeds, isDone } = this;
    for (let step = 0; step < feeds.length; step++) {
      this.step = step;
      if (!isDone[step]) work(feeds[step], step);
    }
    this.step = -1;
  }
}
