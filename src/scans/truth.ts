import type { Fold } from "./query.js";

/** The rule of `any`, which a truthy item decides, and of `all`, which a falsy one does. */
export class TruthFold implements Fold {
  private decided = false;

  constructor(private readonly decider: boolean) {}

  take(value: unknown): boolean {
    this.decided = Boolean(value) === this.decider;
    return this.decided;
  }

  result(): boolean {
    return this.decided === this.decider;
  }
}
