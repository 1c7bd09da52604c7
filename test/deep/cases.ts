import fc from "fast-check";
import {
  bigints,
  callsOf,
  dates,
  finiteNumbers,
  itemsOf,
  longList,
  numbers,
  orAbsent,
  shortList,
  smallIntegers,
  strings,
  tuples,
} from "../support/arbitraries.ts";
import { CHOOSERS, REDUCTIONS } from "../support/calls.ts";
import { expectAgreement, GENERAL_ROUTES, TYPED_ROUTES } from "../support/routes.ts";

/** `npm run test:deep` tries a million cases, and `npm test` the first few thousand. */
const CASES = import.meta.env.MODE === "deep" ? 1_000_000 : 5000;

/** Checks a property on this percentage of the cases. */
export const holds = (percent: number, arbitrary, check) =>
  fc.assert(fc.asyncProperty(arbitrary, check), { numRuns: (CASES * percent) / 100 });

/** Short, or just long enough for the loops and the kernels, or seldom longer than a block. */
export const listOf = (common, rare = common) =>
  fc.oneof(
    { arbitrary: shortList(fc.oneof(common, common, rare)), weight: 30 },
    { arbitrary: longList(common, rare, 40, 150), weight: 19 },
    { arbitrary: longList(common, rare, 2000, 9000), weight: 1 },
  );

const unlessAbsent = (select) => (value) =>
  value === null || value === undefined ? value : select(value);
const selectors = {
  of: fc.constant(unlessAbsent((value) => -value)),
  key: fc.constant(unlessAbsent((value) => Number(value) % 2)),
};

const casesOf = (routes, items, call) =>
  fc
    .record({ route: fc.constantFrom(...routes), items, call })
    .filter(
      ({ route, items, call }) =>
        route.kind || route.carries?.(items, call.name, call.options) !== false,
    );

const general = (names, common, rare, given) =>
  casesOf(GENERAL_ROUTES, listOf(common, rare), callsOf(names, given));

/** A route, items that it can carry, and a call. */
export const generalCases = fc.oneof(
  general(REDUCTIONS, finiteNumbers, orAbsent(numbers), { ...selectors, initial: numbers }),
  general(REDUCTIONS, finiteNumbers, numbers, { initial: numbers }),
  general(REDUCTIONS, smallIntegers, fc.oneof(fc.boolean(), smallIntegers.map(BigInt)), {}),
  general(REDUCTIONS, bigints, orAbsent(bigints), { ...selectors, initial: bigints }),
  ...[strings, dates, tuples].map((item) =>
    general(CHOOSERS, item, orAbsent(item), { initial: item }),
  ),
);

export const typedCases = fc.oneof(
  ...[...new Set(TYPED_ROUTES.map(({ kind }) => kind))].map((kind) => {
    const item = itemsOf(kind);
    const common = item.filter((value) => value > kind.low && value < kind.high);
    const plain = callsOf(REDUCTIONS, { initial: item });
    return casesOf(
      TYPED_ROUTES.filter((route) => route.kind === kind),
      listOf(common, item),
      fc.oneof(plain, plain, callsOf(REDUCTIONS, selectors)),
    );
  }),
);

/** Expects the reference's answer to a case. */
export const agrees = ({ route, items, call }) =>
  expectAgreement(route, call.name, items, call.options, call.n);
