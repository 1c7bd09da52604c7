import type { Call } from "../../engine/reduction.js";
import { type KeyKind, kindOfKey, plainTimeOf } from "../../values/keys.js";
import type { Order } from "../../values/order.js";
import { rankByKeys } from "./by-keys.js";
import { rank, rankedNumbers, rankedValues, type Sign } from "./rank.js";

/**
 * The items that a ranking holds, with keys that are all ordered. While the keys are of one plain
 * kind they are sorted by our own sort, and take no more room than they must.
 */
export class Entries {
  length = 0;
  private kind: KeyKind | undefined;
  /** Until the kinds are mixed: the keys that are numbers, the times of dates, and 0 for text. */
  private numbers: number[] = [];
  /** The keys, unless `numbers` holds them. */
  private keys: unknown[] = [];
  /** The values, unless they are their own keys. */
  private values: unknown[] = [];
  /** Once the kinds are mixed, for errors: each item's position, or -1 for those from before. */
  private positions: number[] = [];

  constructor(
    private readonly call: Call,
    private readonly sign: Sign,
    private readonly order: Order,
  ) {
    this.kind = call.compare ? "other" : undefined;
  }

  push(value: unknown, key: unknown, position: number): void {
    if (this.kind !== "other") {
      const kind = kindOfKey(key);
      if (kind === "number" && (this.kind ?? kind) === kind) {
        this.pushNumber(key as number, value);
        return;
      }
      if ((kind === "text" || kind === "date") && (this.kind ?? kind) === kind) {
        this.kind = kind;
        this.numbers.push(kind === "date" ? plainTimeOf(key) : 0);
      } else this.mix();
    }
    if (this.kind === "other") this.positions.push(position);
    this.keys.push(key);
    if (this.call.keepsItems) this.values.push(value);
    this.length++;
  }

  /** `push`, while every key is a number. Without `key`, the value is not looked at. */
  pushNumber(key: number, value: unknown): void {
    this.kind = "number";
    this.numbers.push(key);
    if (this.call.keepsItems) this.values.push(value);
    this.length++;
  }

  /** A key, and its number while the keys are numbers or dates. */
  keyAt(index: number): unknown {
    return this.kind === "number" ? this.numbers[index] : this.keys[index];
  }

  numberAt(index: number): number {
    return this.numbers[index];
  }

  /** The first `limit` values in order, as a new array. */
  ranked(limit: number): unknown[] {
    const values = this.call.keepsItems ? this.values : this.keys;
    if (this.kind === "other") return pick(values, this.compared(limit));
    const ranks = this.rank();
    const isBare = this.kind === "number" && !this.call.keepsItems;
    return isBare ? rankedNumbers(ranks, this.sign, limit) : rankedValues(ranks, values, limit);
  }

  /** Keeps only the first `limit`, in order. There are at least so many. */
  cut(limit: number): void {
    if (this.kind === "other") {
      const kept = this.compared(limit);
      [this.keys, this.positions] = [pick(this.keys, kept), pick(this.positions, kept)];
      if (this.call.keepsItems) this.values = pick(this.values, kept);
    } else {
      const ranks = this.rank();
      if (this.kind !== "text") this.numbers = rankedNumbers(ranks, this.sign, limit);
      else this.numbers.length = limit;
      if (this.kind !== "number") this.keys = rankedValues(ranks, this.keys, limit);
      if (this.call.keepsItems) this.values = rankedValues(ranks, this.values, limit);
    }
    this.length = limit;
  }

  private rank(): ReturnType<typeof rank> {
    const texts = this.kind === "text" ? (this.keys as string[]) : undefined;
    return rank(
      this.numbers,
      texts,
      this.length,
      this.sign,
      this.kind !== "number" || this.call.keepsItems,
    );
  }

  /** The indices of the first `limit` keys that are of no one plain kind. */
  private compared(limit: number): ArrayLike<number> {
    const { call, keys, positions, sign, order } = this;
    const byComparing = (a: number, b: number): number => {
      call.position = Math.max(positions[a], positions[b]);
      return order(keys[a], keys[b], call) * sign;
    };
    const indices =
      rankByKeys(keys as unknown[][], call, sign) ??
      keys.map((_, index) => index).sort(byComparing);
    return indices.length > limit ? indices.slice(0, limit) : indices;
  }

  private mix(): void {
    if (this.kind === "number") for (const key of this.numbers) this.keys.push(key);
    this.kind = "other";
    this.numbers = [];
    this.positions = this.keys.map(() => -1);
  }
}

function pick<T>(list: readonly T[], indices: ArrayLike<number>): T[] {
  const picked = new Array<T>(indices.length);
  for (let i = 0; i < picked.length; i++) picked[i] = list[indices[i]];
  return picked;
}
