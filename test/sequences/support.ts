import * as shortfold from "shortfold";

type Loose = (...args: unknown[]) => unknown;

/** The library without its types, for calls by name and for bad input. */
export const loose = shortfold as unknown as Record<string, Loose>;

/** Options that reach every branch of a numeric sequence's hooks. */
export const OPTION_SETS: object[] = [
  { last: true, reverse: true },
  { missing: "skip", default: "none" },
  { missing: "throw", initial: 0.1 },
  { initial: 2n },
  { key: (x: number) => -x, last: true },
  { of: (x: number) => Number(x) % 3 },
];

/** The first `n` items. */
export function first<T>(items: Iterable<T>, n: number): T[] {
  const iterator = items[Symbol.iterator]();
  return Array.from({ length: n }, () => iterator.next().value);
}

/** Which of these reductions a source leaves to a scan. */
export function scanned(source: unknown, names: string, options: object = {}): string[] {
  return names.split(" ").filter((name) => {
    const lead = name.startsWith("n") ? [3] : [];
    return (loose.explain(name, ...lead, source, options) as { route: string }).route !== "hook";
  });
}

/** What a call returns, or the class of what it throws. */
export function outcome(run: () => unknown): unknown {
  try {
    return run();
  } catch (error) {
    return (error as Error).constructor;
  }
}

export const BASICS = "min max minmax sum any all len nsmallest nlargest";
