import { typedArrayName } from "../values/kinds.js";

/** What the kernels need to know of a typed array's items. */
export interface Element {
  /** The name under which each module exports their kernel: "f" or "n", then the bytes. */
  readonly kernel: string;
  readonly bytes: number;
  readonly float: boolean;
  readonly unsigned: boolean;
  readonly big: boolean;
  /** The values that no item can beat as the least and as the greatest: for floats, NaN. */
  readonly lowest: number | bigint;
  readonly highest: number | bigint;
}

const known: Record<string, Element | undefined> = {};

/** Describes the items of a typed array, and gives undefined for anything else. */
export function elementOf(source: unknown): Element | undefined {
  const name = typedArrayName(source);
  if (!name) return undefined;
  known[name] ??= describe(name);
  return known[name];
}

function describe(name: string): Element | undefined {
  const bits = Number(/\d+/.exec(name));
  const float = name.includes("Float");
  const unsigned = name.includes("Uint");
  if (float && bits < 32) return undefined;
  const big = !float && bits === 64;
  const limit = 1n << BigInt(unsigned ? bits : bits - 1);
  const convert = big ? BigInt : Number;
  return {
    kernel: `${float ? "f" : "n"}${bits / 8}`,
    bytes: bits / 8,
    float,
    unsigned,
    big,
    lowest: float ? NaN : convert(unsigned ? 0 : -limit),
    highest: float ? NaN : convert(limit - 1n),
  };
}
