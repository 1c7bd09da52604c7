/** Doubles whose exact sum is this integer, so that `sum` can still round only once. */
export function exactTerms(total: bigint): number[] {
  const head = Number(total);
  const rest = total - BigInt(head);
  return rest === 0n ? [head] : [head, ...exactTerms(rest)];
}
