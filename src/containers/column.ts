import { isWasteful, MARGIN, roomFor } from "./room.js";

export type Cells = Float64Array | Uint32Array;

/**
 * A growable list that keeps its values in a typed array for as long as all are numbers. A plain
 * array would not do: V8 boxes its doubles, at three times the size, once the same code has
 * handled an array of objects.
 */
export class Column<T> {
  length = 0;
  #cells: Cells | unknown[];
  /** The class of the cells, until a value that is no number arrives. */
  #Kind: (new (length: number) => Cells) | undefined;
  readonly #margin: number;

  constructor(Kind: new (length: number) => Cells = Float64Array, margin: number = MARGIN) {
    this.#margin = margin;
    this.#Kind = Kind;
    this.#cells = new Kind(roomFor(0));
  }

  get(index: number): T {
    return this.#cells[index] as T;
  }

  /** The cells themselves, while every value is a number. */
  numbers(): Cells | undefined {
    return this.#Kind && (this.#cells as Cells);
  }

  last(): T | undefined {
    return this.length > 0 ? this.get(this.length - 1) : undefined;
  }

  set(index: number, value: T): void {
    if (typeof value !== "number" && this.#Kind) this.#widen();
    this.#cells[index] = value;
  }

  copy(from: number, to: number): void {
    const cells = this.#cells;
    cells[to] = cells[from];
  }

  push(value: T): void {
    if (this.#Kind && this.length === this.#cells.length) this.#resize();
    this.set(this.length, value);
    this.length++;
  }

  pop(): void {
    const cells = this.#cells;
    this.length--;
    if (Array.isArray(cells)) cells.pop();
    else if (isWasteful(cells.length, this.length, this.#margin)) this.#resize();
  }

  insert(index: number, value: T): void {
    const cells = this.#cells;
    if (Array.isArray(cells)) {
      cells.splice(index, 0, value);
      this.length++;
    } else {
      this.push(value);
      this.#cells.copyWithin(index + 1, index, this.length - 1);
      this.set(index, value);
    }
  }

  remove(index: number): void {
    const cells = this.#cells;
    if (Array.isArray(cells)) {
      cells.splice(index, 1);
      this.length--;
    } else {
      cells.copyWithin(index, index + 1, this.length);
      this.pop();
    }
  }

  /** Moves the values from `index` on to the end of another column. */
  moveTail(index: number, target: Column<T>): void {
    if (target.#Kind) target.#resize(target.length + this.length - index);
    for (let i = index; i < this.length; i++) target.push(this.get(i));
    this.length = index;
    if (Array.isArray(this.#cells)) this.#cells.length = index;
    else this.#resize();
  }

  #resize(length: number = this.length): void {
    if (!this.#Kind) return;
    const cells = new this.#Kind(roomFor(length, this.#margin));
    cells.set((this.#cells as Cells).subarray(0, this.length));
    this.#cells = cells;
  }

  #widen(): void {
    this.#cells = Array.from((this.#cells as Cells).subarray(0, this.length));
    this.#Kind = undefined;
  }
}
