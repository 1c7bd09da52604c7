// Asks a source that answers a whole plan at once.
import { NO_HOOK } from "../engine/ask.js";
import { refuseOtherOptions } from "../engine/call.js";
import { scan } from "../engine/scan.js";
import { isObject } from "../protocol/hooks.js";
import { DECLINE } from "../protocol/symbols.js";
import type { Signal } from "../reductions/types/modes.js";
import { GroupKeys } from "../summaries/groups/keys.js";
import { type AnswersPlans, type GroupAnswer, PLAN_HOOK } from "../summaries/hook.js";
import { Pass, SOME_ITEMS } from "../summaries/pass.js";
import type { Plan } from "../summaries/plan.js";
import { unlessAborted } from "./abort.js";

export function answersPlans(source: unknown): source is AnswersPlans {
  return isObject(source) && PLAN_HOOK in source;
}

/** The result of `summarize` or `summarizeBy`, or `DECLINE`. */
export async function askPlan(
  source: AnswersPlans,
  { plan, calls, selectors: by, isList }: Pass & { readonly isList?: boolean },
  signal: Signal | undefined,
): Promise<{ result: unknown } | typeof DECLINE> {
  for (const call of calls) refuseOtherOptions(call, NO_HOOK);
  if (signal?.aborted) throw signal.reason;
  const answered = await unlessAborted(source[PLAN_HOOK]({ by, calls, signal }), signal);
  if (answered === DECLINE) return DECLINE;
  const answers = [...answered];
  if (by.length === 0) return { result: new Answered(plan).summaryOf(answers[0]) };
  const keys = new GroupKeys(plan);
  for (const answer of answers) keys.groupOf(isList ? answer.keys : answer.keys[0]);
  const pass = new Answered(plan, keys);
  return { result: keys.toMap((group) => pass.summaryOf(answers[group], group)) };
}

class Answered extends Pass {
  private group = 0;

  constructor(
    plan: Plan,
    private readonly keys?: GroupKeys,
  ) {
    super(plan, SOME_ITEMS);
  }

  summaryOf(group: GroupAnswer, index = 0): unknown {
    this.group = index;
    try {
      for (const [step, call] of this.calls.entries()) {
        this.step = step;
        const answer = group.answer(step);
        this.settle(step, answer === undefined ? scan([], call) : answer);
      }
      return this.summary();
    } catch (error) {
      return this.rethrow(error);
    }
  }

  protected override where(): string | undefined {
    return this.keys?.describe(this.group);
  }
}
