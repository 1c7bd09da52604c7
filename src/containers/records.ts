import { Column } from "./column.js";

/** The positions at which one extreme of a stack was beaten or equalled, so that a pop can undo it. */
export class Records {
  readonly #beaten = new Column<number>(Uint32Array);
  readonly #equalled = new Column<number>(Uint32Array);

  /** The first or last position that holds the extreme. */
  holder(last?: boolean): number | undefined {
    const first = this.#beaten.last();
    return last && first !== undefined ? Math.max(first, this.#equalled.last() ?? 0) : first;
  }

  /** Notes a new item, which is beyond the extreme if `lead` is positive. */
  push(position: number, lead: number): void {
    if (lead > 0) this.#beaten.push(position);
    else if (lead === 0) this.#equalled.push(position);
  }

  /** Forgets the newest item. */
  pop(position: number): void {
    if (this.#beaten.last() === position) this.#beaten.pop();
    else if (this.#equalled.last() === position) this.#equalled.pop();
  }
}
