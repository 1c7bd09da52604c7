import type { Site } from "../errors.js";
import { type Direction, naturalOrder, type Order } from "../values/order.js";
import { Ring } from "./ring.js";

/**
 * The items of a window that may yet be its extreme: those that no later item beats. Each enters once
 * and leaves once, so a step is amortised O(1). An item is known by the serial of its key.
 */
export class Contenders {
  readonly #serials = new Ring();

  constructor(
    private readonly keys: Ring<unknown>,
    private readonly direction: Direction,
    /** Whether the later of two equal items wins. */
    private readonly last: boolean,
    private readonly order: Order,
    private readonly site: Site,
  ) {}

  /** The serial of the extreme, or -1 if there is no item. */
  get leader(): number {
    return this.#serials.length > 0 ? this.#serials.oldest : -1;
  }

  /** Takes the newest item, whose key is not missing. */
  enter(serial: number): void {
    const serials = this.#serials;
    const key = this.keys.at(serial);
    while (serials.length > 0 && this.#beats(key, this.keys.at(serials.newest))) serials.pop();
    serials.push(serial);
  }

  /** Hears that the window's oldest item leaves. */
  leave(serial: number): void {
    if (this.leader === serial) this.#serials.shift();
  }

  #beats(key: unknown, held: unknown): boolean {
    const { order, direction, last } = this;
    if (order === naturalOrder && typeof key === "number" && typeof held === "number") {
      return key === held ? last : key * direction > held * direction;
    }
    const lead = order(key, held, this.site) * direction;
    return lead === 0 ? last : lead > 0;
  }
}
