import { type Element, elementOf } from "../../kernels/element.js";
import { roundedSum } from "../../kernels/float-sum.js";
import { addNumbers } from "../../kernels/sums.js";
import { DECLINE } from "../../protocol/symbols.js";
import { product } from "../../reductions/product.js";
import { sum } from "../../reductions/sum.js";
import { delegate } from "../../sequences/delegate.js";
import { ExactSum } from "../../values/exact-sum.js";
import { eachBlock, eachRow } from "../blocks.js";
import type { Options } from "../types.js";
import { memoryWalk, rowMajorWalk } from "../walk.js";
import { mayThrow, type Rule } from "./rule.js";

/** An exact sum does not depend on the order of its terms, so it follows memory. */
export function sumRule(options: Options): Rule {
  const skipNaN = options.missing === "skip";
  const first = firstTerm(0, options);
  return {
    name: "sum",
    options,
    walk: memoryWalk,
    whole(walk) {
      const total = roundedSum((terms) => {
        terms.total.add(first);
        eachBlock(walk, (block) => addNumbers(terms, block, elementOf(block) as Element, skipNaN));
      });
      return settle(total, 0, options);
    },
    across(count) {
      const totals: ExactSum[] = [];
      while (totals.length < count) totals.push(new ExactSum());
      return {
        take: (row) => addRow(totals, row, skipNaN),
        result: (lane) => settle(totals[lane].value(), 0, options),
      };
    },
    scan: (items) => delegate(sum, items, options),
  };
}

/** A product rounds at every step, so it keeps the row-major order. */
export function productRule(options: Options): Rule {
  const skipNaN = options.missing === "skip";
  return {
    name: "product",
    options,
    walk: rowMajorWalk,
    whole(walk) {
      let total = firstTerm(1, options);
      eachRow(walk, (row, count) => {
        total = multiplyAlong(total, row, count, skipNaN);
      });
      return settle(total, 1, options);
    },
    across(count) {
      const totals = new Float64Array(count).fill(1);
      return {
        take: (row) => multiplyRow(totals, row, skipNaN),
        result: (lane) => settle(totals[lane], 1, options),
      };
    },
    scan: (items) => delegate(product, items, options),
  };
}

function firstTerm(identity: number, { initial = identity, missing }: Options): number {
  return initial !== initial && missing === "skip" ? identity : (initial as number);
}

/** The identity may mean that every item was skipped, and so that `default` applies. */
function settle(total: number, identity: number, options: Options): number | typeof DECLINE {
  const mayBeEmpty = total === identity && options.missing === "skip" && "default" in options;
  return mayBeEmpty || mayThrow(total, options) ? DECLINE : total;
}

function addRow(totals: readonly ExactSum[], row: Float64Array, skipNaN: boolean): void {
  for (let lane = 0; lane < totals.length; lane++) {
    const item = row[lane];
    if (item === item || !skipNaN) totals[lane].add(item);
  }
}

function multiplyRow(totals: Float64Array, row: Float64Array, skipNaN: boolean): void {
  for (let lane = 0; lane < totals.length; lane++) {
    const item = row[lane];
    if (item === item || !skipNaN) totals[lane] *= item;
  }
}

function multiplyAlong(first: number, row: Float64Array, count: number, skipNaN: boolean): number {
  let total = first;
  for (let i = 0; i < count; i++) {
    const item = row[i];
    if (item === item || !skipNaN) total *= item;
  }
  return total;
}
