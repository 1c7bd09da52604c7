import type { Call } from "../../engine/reduction.js";
import type { Selector } from "../../values/keys.js";
import { Pass } from "../pass.js";
import type { Plan } from "../plan.js";
import { ExtremeWindow } from "./extremes.js";
import { QuantileWindow } from "./quantiles.js";
import type { Reach } from "./reach.js";
import { PlainWindow, type Window } from "./window.js";

/** The pass of `rolling`, and without a reach of `running`. It has a summary after each item. */
export class Windows extends Pass {
  override readonly selectors: readonly Selector[];
  private readonly windows: Window[] = [];
  private position = -1;

  constructor(
    plan: Plan,
    private readonly reach: Reach | undefined,
  ) {
    super(plan);
    this.selectors = reach?.selectors ?? [];
    this.openAll((call) => {
      // Where no item leaves, only a quantile would need more than O(1) for each result.
      if (!reach && call.p === undefined) return call.reduction.start(call);
      const window = windowFor(call);
      this.windows.push(window);
      return window;
    });
  }

  override enter(keys: readonly unknown[], item: unknown, position: number): void {
    const { reach, windows } = this;
    this.position = position;
    if (!reach) return;
    const origin = reach.originOf(keys.length > 0 ? keys[0] : undefined, item, position);
    for (let step = 0; step < windows.length; step++) windows[step].moveTo(origin);
  }

  /** The summary of the item at hand. */
  result(): unknown {
    return this.reach && this.position < this.reach.first ? null : this.summary();
  }

  protected override where(): string | undefined {
    return this.position < 0 ? undefined : `the window that ends at item ${this.position}`;
  }
}

function windowFor(call: Call): Window {
  const { name } = call;
  if (name === "min" || name === "argmin") return new ExtremeWindow(call, [-1]);
  if (name === "max" || name === "argmax") return new ExtremeWindow(call, [1]);
  if (name === "minmax") return new ExtremeWindow(call, [-1, 1]);
  return call.p === undefined ? new PlainWindow(call) : new QuantileWindow(call);
}
