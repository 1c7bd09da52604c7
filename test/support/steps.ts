import { toUnits } from "./exact.ts";

/** How often an action calls a method, and what it returns. */
export function callsTo(holder: object, method: PropertyKey, action: () => unknown) {
  const original = holder[method];
  const { apply } = Reflect;
  let calls = 0;
  holder[method] = new Proxy(original, {
    apply(target, self, args) {
      calls++;
      return apply(target, self, args);
    },
  });
  try {
    return { answer: action(), calls };
  } finally {
    holder[method] = original;
  }
}

/** What an action returns, or "slow" if it has made a bigint on the way. */
export function inDoubles(action: () => unknown) {
  const { answer, calls } = callsTo(globalThis, "BigInt", action);
  return calls === 0 ? answer : "slow";
}

/** The exact sum of some doubles, in units of the smallest subnormal. */
export const unitsOf = (...terms: number[]) => terms.reduce((sum, x) => sum + toUnits(x), 0n);

/** Every list of these items, from one to `most` long. */
export function listsOf(items: unknown[], most: number): unknown[][] {
  if (most === 0) return [];
  return [[], ...listsOf(items, most - 1)].flatMap((rest) => items.map((item) => [item, ...rest]));
}
