import { Column } from "./column.js";

/** Items beside their keys. Items that are their own keys are stored once. */
export class Rows<T> {
  readonly items: Column<T>;
  readonly keys: Column<unknown>;
  readonly #keyed: boolean;

  /** `margin` is for the items' column: see `roomFor`. */
  constructor(keyed: boolean, margin?: number) {
    this.items = new Column(Float64Array, margin);
    this.#keyed = keyed;
    this.keys = keyed ? new Column() : this.items;
  }

  get length(): number {
    return this.items.length;
  }

  set(index: number, item: T, key: unknown): void {
    this.items.set(index, item);
    if (this.#keyed) this.keys.set(index, key);
  }

  copy(from: number, to: number): void {
    this.items.copy(from, to);
    if (this.#keyed) this.keys.copy(from, to);
  }

  push(item: T, key: unknown): void {
    this.items.push(item);
    if (this.#keyed) this.keys.push(key);
  }

  pop(): void {
    this.items.pop();
    if (this.#keyed) this.keys.pop();
  }

  insert(index: number, item: T, key: unknown): void {
    this.items.insert(index, item);
    if (this.#keyed) this.keys.insert(index, key);
  }

  remove(index: number): void {
    this.items.remove(index);
    if (this.#keyed) this.keys.remove(index);
  }

  /** Moves the rows from `index` on to the end of `target`. */
  moveTail(index: number, target: Rows<T>): void {
    this.items.moveTail(index, target.items);
    if (this.#keyed) this.keys.moveTail(index, target.keys);
  }
}
