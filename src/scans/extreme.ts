import { EmptyError, fail } from "../errors.js";
import type { Direction } from "../kernels/extremes.js";
import { type Order, orderBy } from "../values/order.js";
import type { Fold, Query } from "./query.js";
import { type Standing, screen } from "./screen.js";

/** The rule of `min` and `max`, and with `wantsPosition` of `argmin` and `argmax`. */
export class ExtremeFold implements Fold {
  readonly #query: Query;
  readonly #direction: Direction;
  readonly #wantsPosition: boolean | undefined;
  readonly #order: Order;
  /** The best ordered item so far. It is compared with the rest even after a NaN has won. */
  #best: [answer: unknown, key: unknown] | undefined;
  #unordered: [answer: unknown] | undefined;

  constructor(query: Query, direction: Direction, wantsPosition?: boolean) {
    this.#query = query;
    this.#direction = direction;
    this.#wantsPosition = wantsPosition;
    this.#order = orderBy(query.compare);
  }

  /** `standing` is for a caller that has screened the key itself. */
  take(value: unknown, key: unknown, standing: Standing = screen(key, this.#query)): boolean {
    const query = this.#query;
    const answer = this.#wantsPosition ? query.position : value;
    if (standing === "ordered") {
      const lead = this.#best ? this.#order(key, this.#best[1], query) * this.#direction : 1;
      if (query.last ? lead >= 0 : lead > 0) this.#best = [answer, key];
    } else if (standing === "unordered" && (query.last || !this.#unordered)) {
      this.#unordered = [answer];
    }
    return false;
  }

  result(): unknown {
    const query = this.#query;
    const box = this.#unordered ?? this.#best ?? query.fallback;
    if (box) return box[0];
    const cause = `the source is empty${query.missing === "skip" ? ", missing values aside" : ""}`;
    return fail(query, cause, "give a { default } for that case", EmptyError);
  }
}
