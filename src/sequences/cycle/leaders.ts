import { delegate, type SequenceOptions } from "../delegate.js";
import { mapKeys, selectorsOf } from "../map-keys.js";
import { type Ranking, ranker } from "../ranker.js";
import { lacksName, valuesOf } from "../values-of.js";

/**
 * The values of a period that tie for first place, in their order. A stable ranking of the endless
 * cycle holds nothing else. Ranking two periods finds them: they come before any second copy.
 */
export function leaders(
  name: Ranking,
  period: readonly unknown[],
  { of, key, ...options }: SequenceOptions,
): unknown[] {
  const { length } = period;
  const values = valuesOf(name, period, of);
  // Positions have no names, so an error about one must come from the items.
  if (lacksName(period, of) || selectorsOf(key).some((selector) => lacksName(values, selector))) {
    delegate(ranker(name, 1), period, { ...options, of, key });
  }
  const byPosition = mapKeys(key, (selector) => {
    const keys = valuesOf(name, values, selector);
    return (position: number) => keys[position % length];
  });
  const positions = Array.from({ length: 2 * length }, (_, position) => position);
  const byKey = { ...options, key: byPosition };
  const ranked = delegate<number[]>(ranker(name, length + 1), positions, byKey);
  const end = ranked.findIndex((position) => position >= length);
  return ranked.slice(0, end).map((position) => values[position]);
}
