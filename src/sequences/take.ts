/** The first `n` items, or all if there are fewer. */
export function take<T>(items: Iterable<T>, n: number): T[] {
  const taken: T[] = [];
  if (n <= 0) return taken;
  for (const item of items) if (taken.push(item) >= n) break;
  return taken;
}
