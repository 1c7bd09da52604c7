import { fail, kindOf } from "../errors.js";
import { isPresent } from "../values/missing.js";
import { emptyTotal } from "./empty-total.js";
import type { Fold, Query } from "./query.js";

/** The rule of `product`: numbers or bigints, from left to right. */
export class ProductFold implements Fold {
  private total: number | bigint | undefined;

  constructor(private readonly query: Query) {}

  take(term: unknown): boolean {
    const { query, total } = this;
    if (!isPresent(term, query.missing, query)) return false;
    const factor = typeof term === "boolean" ? +term : term;
    if (typeof factor === "number" && typeof total !== "bigint") this.total = (total ?? 1) * factor;
    else if (typeof factor === "bigint" && typeof total !== "number") {
      this.total = (total ?? 1n) * factor;
    } else {
      const left = total === undefined ? "" : `a ${typeof total} by `;
      const cure = "convert the items to one kind, with { of: Number } or { of: BigInt }";
      fail(query, `cannot multiply ${left}${kindOf(term)}`, cure);
    }
    return false;
  }

  result(): unknown {
    return this.total ?? emptyTotal(this.query, 1);
  }
}
