// Every host has these, but the package compiles without the DOM's or Node's types.
declare function setTimeout(callback: () => void): unknown;
declare function clearTimeout(timer: unknown): void;

/** A turn takes about 1 ms, so a busy source loses a tenth of its time at most. */
const MS_PER_TURN = 10;
/** Some hosts stop the clock while code runs. */
const ITEMS_PER_TURN = 2 ** 16;
/** Reading the clock costs as much as a fast item does. */
const MAX_ITEMS_PER_LOOK = 16;

/** Resolves after the event loop has had a turn, and with it any timer that aborts a signal. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

/** Tells when a source that never really waits has kept the event loop for too long. */
export class Turns {
  /** It is pending until the event loop has had a turn. */
  private timer: unknown = undefined;
  private startedAt = 0;
  private lookedAt = 0;
  private items = 0;
  private itemsPerLook = 1;
  private nextLook = 0;

  /** Counts an item. If true, the caller is to await `nextTurn`. */
  isDue(): boolean {
    if (this.timer === undefined) this.start();
    if (++this.items < this.nextLook) return false;
    const now = Date.now();
    const isFast = now === this.lookedAt;
    this.itemsPerLook = isFast ? Math.min(2 * this.itemsPerLook, MAX_ITEMS_PER_LOOK) : 1;
    this.nextLook = this.items + this.itemsPerLook;
    this.lookedAt = now;
    return now - this.startedAt >= MS_PER_TURN || this.items >= ITEMS_PER_TURN;
  }

  stop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private start(): void {
    this.timer = setTimeout(() => this.stop());
    this.startedAt = Date.now();
    this.items = 0;
    this.nextLook = 0;
    this.lookedAt = 0;
  }
}
