// Drives a summary's pass, with waiting in between.
import type { Pass } from "../summaries/pass.js";
import { type Plan, readPlan } from "../summaries/plan.js";
import { select } from "../values/keys.js";
import { isPromise } from "../values/kinds.js";
import { guardArguments } from "./guard.js";
import type { Visit } from "./reader.js";
import { addInitial, feeding } from "./scan.js";

/** `readPlan`, after which no promise among the steps' options goes uncaught. */
export function readGuardedPlan(name: string, steps: unknown): Plan {
  const plan = readPlan(name, steps);
  guardArguments(plan.steps.flatMap(({ args }) => args));
  return plan;
}

/** `Pass.begin`, which awaits each `initial`. */
export async function begin(pass: Pass): Promise<void> {
  for (const [step, feed] of pass.feeds.entries()) {
    pass.step = step;
    if (pass.wants(step) && feed.request.initial !== undefined) await addInitial(feed);
  }
  pass.step = -1;
}

/** `Pass.add`, which awaits what `by`, `over`, `of` and `key` return, one after the other. */
export function passing(pass: Pass): Visit {
  const { selectors } = pass;
  const visits = pass.feeds.map(feeding);

  const addFrom = (first: number, item: unknown, position: number): ReturnType<Visit> => {
    for (let step = first; step < visits.length; step++) {
      if (!pass.wants(step)) continue;
      pass.step = step;
      const visited = visits[step](item, position);
      if (typeof visited !== "boolean") {
        return visited.then((isDecided) => {
          pass.hear(step, isDecided);
          return addFrom(step + 1, item, position);
        });
      }
      pass.hear(step, visited);
    }
    pass.step = -1;
    return pass.isDecided;
  };

  const enter = (keys: unknown[], item: unknown, position: number): ReturnType<Visit> => {
    while (keys.length < selectors.length) {
      const key = select(selectors[keys.length], item);
      if (isPromise(key)) {
        return Promise.resolve(key).then((awaited) => enter([...keys, awaited], item, position));
      }
      keys.push(key);
    }
    pass.enter(keys, item, position);
    return addFrom(0, item, position);
  };

  return (item, position) => enter([], item, position);
}
