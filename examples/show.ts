import { deepStrictEqual } from "node:assert";

/** Prints a call's answer, its route, and its time beside a plain loop that must agree with it. */
export function show<T>(
  label: string,
  call: () => T,
  { route, reason }: { route: string; reason: string },
  loop?: () => T,
): void {
  const answer = call();
  if (loop) deepStrictEqual(answer, loop());
  console.log(`${label} =`, answer);
  console.log(`  route  ${route}: ${reason}`);
  console.log(`  time   ${time(call)}${loop ? `, plain loop ${time(loop)}` : ""}\n`);
}

/** The median of many calls, since the first ones run before the engine has optimised them. */
function time(call: () => unknown): string {
  const times: number[] = [];
  for (let i = 0; i < 101; i++) {
    const start = performance.now();
    call();
    times.push(performance.now() - start);
  }
  return `${(times.sort((a, b) => a - b)[50] * 1000).toFixed(1)} µs`;
}
