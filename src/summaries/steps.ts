// The `r` of a plan, and the steps that it makes.
import { readCounted, readItems, readSource } from "../engine/arguments.js";
import type { Call, Reduction } from "../engine/reduction.js";
import { fail, type Site } from "../errors.js";
import { REDUCTIONS } from "../reductions/catalogue.js";
import { readFold } from "./fold.js";

/** The form of a plan, for errors. */
export const FORM = 'write a plan as (r) => ({ total: r.sum({ of: "price" }), count: r.len() })';

/** The source of a step whose items are a group or a window. Nothing is known of it. */
export const SOME_ITEMS: object = {};

/** One call of a plan. */
export interface Author extends Site {
  readonly source: unknown;
}

/** A call of a reduction that has yet to get its items. */
export class Step {
  constructor(
    readonly call: Call,
    readonly author: Author,
  ) {}

  [Symbol.toPrimitive](): never {
    return fail(this.author, "a step is no value", `${FORM}, and compute with the results`);
  }

  toJSON(): never {
    return this[Symbol.toPrimitive]();
  }
}

/** The plan that is running. There is one `r` for all, since making its methods costs more than a short call. */
let current: Author | undefined;
let steps: object | undefined;

/** Calls a plan, and returns what that does. */
export function runPlan(plan: (r: object) => unknown, author: Author): unknown {
  const outer = current;
  current = author;
  try {
    steps ??= createSteps();
    return plan(steps);
  } finally {
    current = outer;
  }
}

function createSteps(): object {
  const methods = REDUCTIONS.map((reduction) => [
    reduction.name,
    method(reduction, (source, first, second) => readStep(reduction, source, first, second)),
  ]);
  return Object.freeze({
    ...Object.fromEntries(methods),
    fold: method({ name: "fold" }, readFold),
  });
}

function method(
  { name }: Site,
  read: (source: unknown, first: unknown, second: unknown) => Call,
): (first: unknown, second: unknown) => Step {
  return (first, second) =>
    current
      ? new Step(read(current.source, first, second), current)
      : fail({ name: `r.${name}` }, "its plan has returned already", FORM);
}

/** Reads a function's arguments, with the source put back in its place. */
function readStep(reduction: Reduction, source: unknown, first: unknown, second: unknown): Call {
  // A step takes no items as arguments.
  const read = reduction.read === readItems ? readSource : reduction.read;
  const rest = second === undefined ? [source, first] : [source, first, second];
  const call = read(reduction, read === readCounted ? [first, source, second] : rest);
  // The plan may go on to change them for its next step.
  call.options &&= { ...call.options };
  return call;
}
