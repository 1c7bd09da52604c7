import { addObjects, checkAddable, refuseTerms } from "../values/add.js";
import { ExactSum } from "../values/exact-sum.js";
import { isNumeric } from "../values/kinds.js";
import { isPresent } from "../values/missing.js";
import { emptyTotal } from "./empty-total.js";
import type { Fold, Query } from "./query.js";

/** The rule of `sum`. The first term decides how the rest are added. */
export class SumFold implements Fold {
  private found = false;
  /** The total, while it is a number. */
  private numbers: ExactSum | undefined;
  /** The total, while it is anything else. */
  private total: unknown;

  constructor(private readonly query: Query) {}

  take(term: unknown): boolean {
    const { query, numbers, total } = this;
    if (!isPresent(term, query.missing, query)) return false;
    if (numbers) {
      if (typeof term === "number" || typeof term === "boolean") numbers.add(+term);
      else refuseTerms(0, term, query);
    } else if (!this.found) {
      if (!isNumeric(term)) checkAddable(term, query);
      this.restart(term);
    } else if (typeof total === "bigint" && typeof term === "bigint") this.total = total + term;
    else this.restart(addObjects(total, term, query));
    return false;
  }

  result(): unknown {
    if (!this.found) return emptyTotal(this.query, 0);
    return this.numbers ? this.numbers.value() : this.total;
  }

  /** An `add` hook may return another type, so the kind of the total can change on the way. */
  private restart(total: unknown): void {
    this.found = true;
    this.total = total;
    if (typeof total !== "number" && typeof total !== "boolean") return;
    this.numbers = new ExactSum();
    this.numbers.add(+total);
  }
}
