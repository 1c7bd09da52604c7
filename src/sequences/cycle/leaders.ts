import { delegate, type SequenceOptions } from "../delegate.js";
import { type Ranking, ranker } from "../ranker.js";
import { valuesOf } from "../values-of.js";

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
  const keys = valuesOf(name, values, key);
  const positions = Array.from({ length: 2 * length }, (_, position) => position);
  const byKey = { ...options, key: (position: unknown) => keys[(position as number) % length] };
  const ranked = delegate<number[]>(ranker(name, length + 1), positions, byKey);
  const end = ranked.findIndex((position) => position >= length);
  return ranked.slice(0, end).map((position) => values[position]);
}
