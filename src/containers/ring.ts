import { isWasteful, roomFor } from "./room.js";

/**
 * A queue that gives way at both ends, and allocates for what it holds. Each value has a serial,
 * counted from 0, that it keeps. They lie in a typed array for as long as all are numbers.
 */
export class Ring<T = number> {
  length = 0;
  /** The serial of the oldest value. */
  first = 0;
  #numbers = new Float64Array(roomFor(0));
  #others: unknown[] | undefined = undefined;
  #room = roomFor(0);
  #head = 0;

  /** The serial that the next value will get. */
  get end(): number {
    return this.first + this.length;
  }

  get oldest(): T {
    return this.#read(this.#head);
  }

  get newest(): T {
    return this.#read(this.#cellOf(this.length - 1));
  }

  at(serial: number): T {
    return this.#read(this.#cellOf(serial - this.first));
  }

  set(serial: number, value: T): void {
    this.#write(this.#cellOf(serial - this.first), value);
  }

  push(value: T): void {
    if (this.length === this.#room) this.#resize();
    this.#write(this.#cellOf(this.length++), value);
  }

  /** Drops the newest value. */
  pop(): void {
    this.#free(this.#cellOf(this.length - 1));
  }

  /** Drops the oldest value. */
  shift(): void {
    const cell = this.#head;
    this.#head = this.#cellOf(1);
    this.first++;
    this.#free(cell);
  }

  #cellOf(index: number): number {
    const cell = (this.#head + index) | 0;
    return cell < this.#room ? cell : cell - this.#room;
  }

  #read(cell: number): T {
    return (this.#others === undefined ? this.#numbers[cell] : this.#others[cell]) as T;
  }

  #write(cell: number, value: T): void {
    if (this.#others === undefined && typeof value === "number") this.#numbers[cell] = value;
    else {
      this.#others ??= Array.from<unknown>(this.#numbers);
      this.#others[cell] = value;
    }
  }

  #free(cell: number): void {
    if (this.#others !== undefined) this.#others[cell] = undefined;
    if (isWasteful(this.#room, --this.length)) this.#resize();
  }

  #resize(): void {
    const room = roomFor(this.length);
    const cells = this.#others ? new Array<unknown>(room) : new Float64Array(room);
    for (let i = 0; i < this.length; i++) cells[i] = this.#read(this.#cellOf(i));
    if (Array.isArray(cells)) this.#others = cells;
    else this.#numbers = cells;
    this.#room = room;
    this.#head = 0;
  }
}
