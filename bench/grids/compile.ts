import * as d3 from "d3-array";
import * as toolkit from "es-toolkit";
import * as compat from "es-toolkit/compat";
import lodash from "lodash";
import * as shortfold from "shortfold";
import * as statistics from "simple-statistics";
import { random } from "../inputs.js";
import { heap } from "../peers.js";

/** The names that a call may use. */
const SCOPE = { ...shortfold, d3, toolkit, compat, lodash, statistics, heap };

/** Makes a call on each array in turn, and gives the last answer. */
export type Site = (arrays: unknown[][]) => unknown;

/** Makes arrays of `size` items, about `total` items in all, and the same ones each time. */
export type Builder = (size: number, total: number) => unknown[][];

let compiled = 0;

/** The comment sets the text apart: V8 would share what it learns between equal texts. */
function evaluate<T>(expression: string): T {
  const body = `"use strict"; /* ${compiled++} */ return ${expression};`;
  return new Function(...Object.keys(SCOPE), body)(...Object.values(SCOPE));
}

/** A call site that nothing else uses, so that V8 may inline the library and its callback there. */
export function compileSite(call: string): Site {
  return evaluate(`(arrays) => {
    let answer;
    for (let i = 0; i < arrays.length; i++) {
      const xs = arrays[i];
      answer = ${call};
    }
    return answer;
  }`);
}

/** A site of its own too, or V8 would make each array as general as the last one had become. */
export function compileBuilder(body: string): Builder {
  const build = evaluate<(n: number, unit: () => number) => unknown[]>(`(n, unit) => { ${body} }`);
  return (size, total) => {
    const units = random(Infinity, 0, 1);
    const unit = (): number => units.next().value;
    return Array.from({ length: Math.ceil(total / size) }, () => build(size, unit));
  };
}
