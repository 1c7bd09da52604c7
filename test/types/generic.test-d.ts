// Each function states its return type, so the test is that it compiles.

import { any, argmax, clamp, len, max, minmax, nlargest, sorted, sum } from "shortfold";
import type { Bounds } from "./fixtures.js";

export const plain = <T>(xs: Iterable<T>): T => max(xs);
export const pair = <T>(xs: readonly T[]): [T, T] => minmax(xs);
export const keyed = <T, K>(xs: Iterable<T>, key: (x: T) => K): T => max(xs, { key });
export const named = <T>(xs: Iterable<T>, key: keyof T): T => max(xs, { key });
export const mapped = <T, U>(xs: Iterable<T>, of: (x: T) => U): U => max(xs, { of });
export const column = <T, K extends keyof T>(xs: Iterable<T>, of: K): T[K] => max(xs, { of });
export const known = <T extends { age: number }>(xs: T[]): T => max(xs, { key: "age" });
export const compared = <T>(xs: T[], compare: (a: T, b: T) => number): T => max(xs, { compare });
export const orElse = <T, D>(xs: Iterable<T>, other: D): T | D => max(xs, { default: other });
export const atLeast = <T>(xs: Iterable<T>, initial: T): T => max(xs, { initial });
export const present = <T>(xs: Iterable<T | null>): T => max(xs, { missing: "skip" });
export const anySource = <S extends Iterable<number>>(xs: S): number => max(xs);
export const hooked = <T>(bounds: Bounds<T>): T => max(bounds);
export const greater = <T>(a: T, b: T): T => max(a, b);
export const clamped = <T>(x: T, low: T, high: T): T => clamp(x, low, high);
export const position = <T>(xs: Iterable<T>): number => argmax(xs);
export const ordered = <T>(xs: Iterable<T>, key: (x: T) => number): T[] => sorted(xs, { key });
export const top = <T, K extends keyof T>(xs: T[], of: K): T[K][] => nlargest(3, xs, { of });
export const total = <T extends number>(xs: Iterable<T>): number => sum(xs);
export const totalBy = <T>(xs: Iterable<T>, of: (x: T) => number): number => sum(xs, of);
export const totalOf = <K extends string>(xs: Record<K, number>[], of: K): number =>
  sum(xs, { of });
export const some = <T>(xs: Iterable<T>): boolean => any(xs);
export const count = <T>(xs: Iterable<T>): number => len(xs);
export const defined = <T>(xs: T[]): NonNullable<T> => max(xs, { missing: "skip" });
export const totalOr = <T, D>(xs: T[], of: (x: T) => number, other: D): number | D =>
  sum(xs, { of, default: other });
export const appended = <T>(xs: T[], x: T): number => sorted(xs).push(x);
