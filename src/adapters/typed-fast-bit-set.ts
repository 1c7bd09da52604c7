import type { Hooks } from "../protocol/register.js";
import { DECLINE } from "../protocol/symbols.js";
import type { Direction } from "../values/order.js";

interface BitSet {
  readonly words: Uint32Array;
  size(): number;
}

/** Past this many words the set's iterator wraps around to negative numbers. */
const MAX_WORDS = 2 ** 26;

/**
 * Hooks for the `TypedFastBitSet` of typedfastbitset. `min`, `max` and `minmax` read words from
 * their end up to the first that is not zero, and `len` counts the bits a word at a time.
 *
 * @example
 * register(TypedFastBitSet, typedFastBitSet);
 * max(new TypedFastBitSet([3, 9])); // 9
 */
export const typedFastBitSet: Hooks<BitSet> = {
  // Distinct integers have no ties, and none is missing.
  accepts: ["last", "missing"],
  min: (set) => endOf(set, -1),
  max: (set) => endOf(set, 1),
  len: (set) => set.size(),
};

function endOf(set: BitSet, direction: Direction): number | undefined | typeof DECLINE {
  // In the sparse class `words` is a getter, which would convert the set.
  if (!Object.hasOwn(set, "words") || set.words.length > MAX_WORDS) return DECLINE;
  const { words } = set;
  for (let step = 0; step < words.length; step++) {
    const at = direction < 0 ? step : words.length - 1 - step;
    const word = words[at];
    if (word !== 0) return at * 32 + 31 - Math.clz32(direction < 0 ? word & -word : word);
  }
  return undefined;
}
