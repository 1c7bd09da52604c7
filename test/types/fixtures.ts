import { DECLINE, protocol } from "shortfold";

export interface Person {
  name: string;
  height: number;
  born: Date;
  savings: bigint;
  age: number | null;
  nickname?: string;
}

export declare const people: Person[];
export declare const numbers: readonly number[];
export declare const gappy: (number | null | undefined)[];
export declare const bigints: bigint[];
export declare const words: string[];
export declare const pairs: [string, number][];

/** Not iterable, and with no hook for `minmax`. */
export declare class Bounds<T> {
  [protocol.min](): T;
  [protocol.max](): T | undefined | typeof DECLINE;
}

/** Not iterable. Its return types are inferred, which widens `DECLINE` to `symbol`. */
export class Summary {
  known = true;
  [protocol.minmax]() {
    return this.known ? ([new Date(0), new Date(1)] as const) : DECLINE;
  }
  [protocol.argmax]() {
    return this.known ? 1 : DECLINE;
  }
  [protocol.sum]() {
    return this.known ? 1n : DECLINE;
  }
  [protocol.product]() {
    return this.known ? 1n : undefined;
  }
  [protocol.any]() {
    return true;
  }
  [protocol.len]() {
    return 2;
  }
  [protocol.sorted]() {
    return words;
  }
  [protocol.nlargest](n: number) {
    return words.slice(0, n);
  }
}

/** Iterable, with an option of its own. */
export declare class Grid implements Iterable<number> {
  [Symbol.iterator](): Iterator<number>;
  [protocol.max](options: { axis: number; last?: boolean; default?: number }): Grid;
  [protocol.max](options: { last?: boolean }): number;
  [protocol.minmax](options: { axis: number }): [Grid, Grid];
  [protocol.argmax](options: { axis: number }): Grid;
  [protocol.sum](options: object): number;
  [protocol.sum](options: { axis: number }): Grid;
  [protocol.any](options?: { axis?: number }): Grid | boolean;
}
