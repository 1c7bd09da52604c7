import type { Fold } from "./query.js";

/** The rule of `len`. */
export class CountFold implements Fold {
  readonly blind = true;
  private count = 0;

  take(): boolean {
    this.count++;
    return false;
  }

  result(): number {
    return this.count;
  }
}
