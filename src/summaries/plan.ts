import { fail, kindOf, OWN_ERRORS, type Site, shown } from "../errors.js";
import type { Holder } from "../protocol/hooks.js";
import { NO_PROPERTIES } from "../values/keys.js";
import { isPlain } from "../values/kinds.js";
import { refusePromise } from "../values/missing.js";
import { FORM, runPlan, Step } from "./steps.js";

/** What a plan has asked for. */
export interface Plan extends Site {
  readonly steps: readonly Step[];
  /** The name of each in the result. A lone step has none. */
  readonly fields: readonly PropertyKey[];
  /** An object with those fields. A copy of it has "__proto__" as a field like any other. */
  readonly shape: Holder | undefined;
}

export function readPlan(name: string, plan: unknown): Plan {
  const author = { name };
  if (typeof plan !== "function") {
    fail(author, `the plan must be a function, not ${kindOf(plan)}`, FORM);
  }
  const made = runPlan(plan as (r: object) => unknown, author);
  if (made instanceof Step) {
    return { name, steps: [ownStep(made, author)], fields: [], shape: undefined };
  }
  if (!isPlain(made)) {
    refusePromise(made, author, `a plan cannot be async: ${FORM}`);
    fail(author, `the plan returned ${kindOf(made)}, and no step or plain object of steps`, FORM);
  }
  const shape = { ...made };
  // `Reflect.ownKeys` takes twice as long as these two.
  const fields: PropertyKey[] = Object.keys(shape);
  for (const symbol of Object.getOwnPropertySymbols(shape)) fields.push(symbol);
  if (fields.length === 0) fail(author, "the plan returned no step", FORM);
  const steps = fields.map((field) => {
    const step = shape[field];
    if (step instanceof Step) return ownStep(step, author);
    return fail(author, `the plan's ${shown(String(field))} is ${kindOf(step)}, and no step`, FORM);
  });
  return { name, steps, fields, shape };
}

function ownStep(step: Step, author: Site): Step {
  if (step.author === author) return step;
  return fail(author, "a step is kept from another plan", `make each from this plan's r: ${FORM}`);
}

/** Throws a step's error again. One of the library's own then names the field, and `where` it arose. */
export function rethrow(
  error: unknown,
  plan: Plan,
  step: number,
  where?: () => string | undefined,
): never {
  if (!OWN_ERRORS.has(error as object)) throw error;
  const field = plan.shape && `step ${shown(String(plan.fields[step]))}`;
  const place = [field, where?.()].filter(Boolean).join(" of ");
  const { message, constructor: Kind } = error as Error;
  const named = place ? `${place}: ${message}` : message;
  return fail(plan, named, "", Kind as ErrorConstructor, { cause: error });
}

/** The options that come behind a plan, which must be among `known`. */
export function readOwnOptions(site: Site, options: unknown, known: readonly string[]): Holder {
  if (options === undefined) return NO_PROPERTIES;
  if (!isPlain(options)) fail(site, `the options must be a plain object, not ${kindOf(options)}`);
  for (const name of Object.keys(options)) {
    if (options[name] === undefined || known.includes(name)) continue;
    const takes = `${site.name} takes ${known.join(", ") || "no options"}`;
    fail(site, `unknown option "${name}"`, `${takes}, and each step has its own`);
  }
  return options;
}
