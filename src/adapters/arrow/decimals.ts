// Arrow yields a decimal as the 32-bit words of its unscaled integer, least first, in two's
// complement. Its `valueOf` throws past 2^53, and it has no way to add.
import { fail } from "../../errors.js";
import { DECLINE, protocol } from "../../protocol/symbols.js";
import { typedArrayName } from "../../values/kinds.js";
import type { Column } from "./column.js";

/** Arrow's `Type.Decimal`. */
const DECIMAL = 7;

/** The items of a column of decimals, which then compare and add exactly; undefined for any other. */
export function exactDecimals(column: Column): Iterable<unknown> | undefined {
  const types = column.data.map(({ type }) => type.dictionary ?? type);
  if (!types.some(({ typeId }) => typeId === DECIMAL)) return undefined;
  const isUniform = types.every(
    ({ typeId, scale }) => typeId === DECIMAL && scale === types[0].scale,
  );
  return {
    *[Symbol.iterator]() {
      // An item does not carry its scale, so no answer could be read.
      if (!isUniform) {
        fail(
          { name: "arrow" },
          "the chunks of a decimal column differ in type or scale",
          "reduce each by itself",
        );
      }
      for (const item of column as Column & Iterable<Uint32Array | null>) {
        yield item && withHooks(new Uint32Array(item), item);
      }
    },
  };
}

/** Makes words a decimal of the same class as `like`. The hooks are its own, so the class is untouched. */
function withHooks(words: Uint32Array, like: object): Uint32Array {
  return Object.defineProperties(Object.setPrototypeOf(words, Object.getPrototypeOf(like)), {
    [protocol.compare]: { value: compare },
    [protocol.add]: { value: add },
  });
}

function compare(this: Uint32Array, other: unknown): bigint | typeof DECLINE {
  return isAlike(this, other) ? unscaled(this) - unscaled(other) : DECLINE;
}

function add(this: Uint32Array, other: unknown): Uint32Array | typeof DECLINE {
  if (!isAlike(this, other)) return DECLINE;
  const total = unscaled(this) + unscaled(other);
  const length = Math.max(this.length, other.length);
  if (BigInt.asIntN(32 * length, total) !== total) {
    fail({ name: "sum" }, `a total of decimals does not fit ${32 * length} bits`, "", RangeError);
  }
  const word = (_: unknown, i: number): number =>
    Number(BigInt.asUintN(32, total >> BigInt(32 * i)));
  return withHooks(Uint32Array.from({ length }, word), this);
}

function isAlike(decimal: Uint32Array, other: unknown): other is Uint32Array {
  return (
    typedArrayName(other) !== undefined &&
    Object.getPrototypeOf(other) === Object.getPrototypeOf(decimal)
  );
}

function unscaled(words: Uint32Array): bigint {
  const bits = words.reduceRight((high, word) => (high << 32n) | BigInt(word), 0n);
  return BigInt.asIntN(32 * words.length, bits);
}
