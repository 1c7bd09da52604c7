import { isWasteful, roomFor } from "./room.js";

/** A queue of numbers that gives way at both ends, and allocates for what it holds. */
export class Ring {
  length = 0;
  #cells = new Float64Array(roomFor(0));
  #head = 0;

  /** The number at an index, where 0 is the oldest. */
  get(index: number): number {
    return this.#cells[this.#cellOf(index)];
  }

  push(value: number): void {
    if (this.length === this.#cells.length) this.#resize();
    this.#cells[this.#cellOf(this.length++)] = value;
  }

  /** Drops the newest number. */
  pop(): void {
    if (isWasteful(this.#cells.length, --this.length)) this.#resize();
  }

  /** Drops the oldest number. */
  shift(): void {
    this.#head = this.#cellOf(1);
    this.pop();
  }

  #cellOf(index: number): number {
    const cell = this.#head + index;
    return cell < this.#cells.length ? cell : cell - this.#cells.length;
  }

  #resize(): void {
    const cells = new Float64Array(roomFor(this.length));
    for (let i = 0; i < this.length; i++) cells[i] = this.get(i);
    this.#cells = cells;
    this.#head = 0;
  }
}
