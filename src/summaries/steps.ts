// The `r` of a plan, and the steps that it makes.
import { readWithSource } from "../engine/arguments.js";
import type { Call, Reduction } from "../engine/reduction.js";
import { fail, type Site } from "../errors.js";
import { REDUCTIONS } from "../reductions/catalogue.js";
import { isPlain } from "../values/kinds.js";
import { FOLD } from "./fold.js";

/** The form of a plan, for errors. */
export const FORM = 'write a plan as (r) => ({ total: r.sum({ of: "price" }), count: r.len() })';

/** A reduction with its arguments, less the source. */
export class Step {
  constructor(
    readonly reduction: Reduction,
    readonly args: readonly unknown[],
    /** Stands for the call of the plan that has made it. */
    readonly author: Site,
  ) {}

  callOn(source: unknown): Call {
    return readWithSource(this.reduction, source, this.args);
  }

  [Symbol.toPrimitive](): never {
    return fail(this.author, "a step is no value", `${FORM}, and compute with the results`);
  }

  toJSON(): never {
    return this[Symbol.toPrimitive]();
  }
}

/** The plan that is running. All share one `r`, since to make it costs more than a short call does. */
let current: Site | undefined;
let r: object | undefined;

/** Calls a plan, and returns what that does. */
export function runPlan(plan: (r: object) => unknown, author: Site): unknown {
  const outer = current;
  current = author;
  try {
    r ??= Object.freeze(
      Object.fromEntries([...REDUCTIONS, FOLD].map((each) => [each.name, methodFor(each)])),
    );
    return plan(r);
  } finally {
    current = outer;
  }
}

function methodFor(reduction: Reduction): (...args: unknown[]) => Step {
  return (...args) => {
    if (!current) fail({ name: `r.${reduction.name}` }, "its plan has returned already", FORM);
    for (let i = 0; i < args.length; i++) args[i] = asItIsNow(args[i]);
    return new Step(reduction, args, current);
  };
}

/** A plan may go on to change some options, or a list of `p`, for its next step. */
function asItIsNow(argument: unknown): unknown {
  if (Array.isArray(argument)) return argument.slice();
  return isPlain(argument) ? { ...argument } : argument;
}
