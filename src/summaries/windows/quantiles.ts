import { orderOf } from "../../engine/call.js";
import type { Call } from "../../engine/reduction.js";
import { answerOf, everywhere, methodOf, psOf } from "../../reductions/statistics/question.js";
import { readTerm } from "../../reductions/statistics/terms.js";
import { type Method, placeOf, quantileAt } from "../../values/place.js";
import { UNORDERED } from "../parts.js";
import { Cut } from "./cut.js";
import { Window } from "./window.js";

/** A window for `quantile` or `median`, with a cut for each `p`. */
export class QuantileWindow extends Window {
  private readonly method: Method;
  private readonly ps: readonly number[];
  private readonly cuts: readonly Cut[];

  constructor(call: Call) {
    super(call);
    const { keys } = this;
    const order = orderOf(call, 1);
    const precedes = (a: number, b: number): boolean =>
      (order(keys.at(a), keys.at(b), call) || a - b) < 0;
    this.method = methodOf(call);
    this.ps = psOf(call);
    this.cuts = this.ps.map(() => new Cut(precedes));
  }

  result(): unknown {
    const { values, unordered, call, method, ps } = this;
    if (unordered.length > 0) return everywhere(call, values.at(unordered.oldest));
    if (values.length === 0) return everywhere(call, call.fallback);
    const quantiles = this.cuts.map((cut, i) => {
      const place = placeOf(ps[i], values.length);
      cut.moveTo(place.index);
      return quantileAt(place, method, (offset) => this.read(values.at(cut.serialAt(offset))));
    });
    return answerOf(call, quantiles);
  }

  protected enter(value: unknown, key: unknown): void {
    const { values, call } = this;
    this.read(value, values.length > 1 ? typeof values.oldest === "bigint" : undefined);
    for (const cut of this.cuts) {
      if (key === UNORDERED) cut.pass();
      else cut.enter(typeof key === "number" && !call.compare ? key : NaN);
    }
  }

  protected leave(): void {
    for (const cut of this.cuts) cut.leave();
  }

  private read(value: unknown, wereBig?: boolean): unknown {
    return this.method === "linear" ? readTerm(value, wereBig, this.call) : value;
  }
}
