import { strictEqual } from "node:assert";
import { divisors, len, nsmallest, repeat, sum } from "shortfold";
import { type Case, defineCase } from "../harness/case.js";

/** A quarter of a second, in nanoseconds. */
const WELL_UNDER_A_SECOND = 250e6;

function factoring(name: string, n: bigint, count: number): Case {
  return defineCase<bigint>({
    name: `divisors of ${name}`,
    input: () => n,
    ours: (input) => len(divisors(input)),
    check: (answer) => strictEqual(answer, count),
    targets: [{ atMost: WELL_UNDER_A_SECOND }],
  });
}

export const cases: Case[] = [
  factoring("the product of the two greatest 32-bit primes", 4294967291n * 4294967279n, 4),
  factoring("the square of the greatest 32-bit prime", 4294967291n ** 2n, 3),
  factoring("the greatest 64-bit prime", 2n ** 64n - 59n, 2),
  defineCase<bigint>({
    name: "the least 1,000 of 184,320 divisors",
    input: () => 18401055938125660800n,
    ours: (n) => nsmallest(1000, divisors(n)).length,
    check: (answer) => strictEqual(answer, 1000),
  }),
  defineCase<number>({
    name: "sum of repeat(0.1, 1e12)",
    input: () => 1e12,
    ours: (times) => sum(repeat(0.1, times)),
    check: (answer) => strictEqual(answer, 1e11),
  }),
];
