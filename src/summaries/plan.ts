import type { Call } from "../engine/reduction.js";
import { fail, kindOf, type Site, shown } from "../errors.js";
import type { Holder } from "../protocol/hooks.js";
import { isPlain } from "../values/kinds.js";
import { refusePromise } from "../values/missing.js";
import { type Author, FORM, runPlan, Step } from "./steps.js";

/** What a plan has asked for. */
export interface Plan extends Site {
  readonly calls: readonly Call[];
  /** The name of each in the result. A lone step has none. */
  readonly fields: readonly PropertyKey[];
  /** An object with those fields. A copy of it has "__proto__" as a field like any other. */
  readonly shape: Holder | undefined;
}

/** Calls a plan, whose steps are to be of this source. */
export function readPlan(name: string, plan: unknown, source: unknown): Plan {
  const author: Author = { name, source };
  if (typeof plan !== "function") {
    fail(author, `the plan must be a function, not ${kindOf(plan)}`, FORM);
  }
  const made = runPlan(plan as (r: object) => unknown, author);
  if (made instanceof Step) {
    return { name, calls: [callOf(made, author)], fields: [], shape: undefined };
  }
  if (!isPlain(made)) {
    refusePromise(made, author, `a plan cannot be async: ${FORM}`);
    fail(author, `the plan returned ${kindOf(made)}, and no step or plain object of steps`, FORM);
  }
  const shape = { ...made };
  const fields = Reflect.ownKeys(shape);
  if (fields.length === 0) fail(author, "the plan returned no step", FORM);
  const calls = fields.map((field) => {
    const step = shape[field];
    if (step instanceof Step) return callOf(step, author);
    return fail(author, `the plan's ${shown(String(field))} is ${kindOf(step)}, and no step`, FORM);
  });
  return { name, calls, fields, shape };
}

function callOf(step: Step, author: Author): Call {
  if (step.author === author) return step.call;
  return fail(author, "a step is kept from another plan", `make each from this plan's r: ${FORM}`);
}

/** The options that come behind a plan, which must be among `known`. */
export function readOwnOptions(site: Site, options: unknown, known: readonly string[]): Holder {
  if (options === undefined) return {};
  if (!isPlain(options)) fail(site, `the options must be a plain object, not ${kindOf(options)}`);
  for (const name of Object.keys(options)) {
    if (options[name] === undefined || known.includes(name)) continue;
    const takes = `${site.name} takes ${known.join(", ") || "no options"}`;
    fail(site, `unknown option "${name}"`, `${takes}, and each step has its own`);
  }
  return options;
}
