import { readWithSource, takesOption } from "../engine/arguments.js";
import { EVERY_OPTION, givenOptions } from "../engine/call.js";
import type { Call } from "../engine/reduction.js";
import { checkCollected, MAX_COLLECTED } from "../errors.js";
import type { Holder } from "../protocol/hooks.js";
import { DECLINE, protocol } from "../protocol/symbols.js";
import { REDUCTIONS } from "../reductions/catalogue.js";
import { LEN } from "../reductions/len.js";
import type { Signal } from "../reductions/types/modes.js";
import { PLAN_HOOK, type PlanQuestion } from "../summaries/hook.js";
import { bindGenerator } from "../values/proxies.js";
import { answer } from "./answer.js";
import type { Engine } from "./table.js";

/** The rows of a query, as a collection that asks its database. */
export function createSource<T>(engine: Engine): AsyncIterable<T> {
  async function* rows(): AsyncGenerator<T> {
    // The query's type says what its rows are.
    yield* (await engine.describe()).scan() as AsyncIterable<T>;
  }
  const source = { [Symbol.asyncIterator]: () => bindGenerator(rows()) };
  // Every hook and every option, so that no call can scan for a column that does not exist.
  const hooks = REDUCTIONS.map((reduction) => [
    reduction.symbol,
    (...args: unknown[]) => answerCall(engine, readWithSource(reduction, source, args)),
  ]);
  const members = [
    ...hooks,
    [protocol.accepts, [...EVERY_OPTION, "method", "population", "signal"]],
    [PLAN_HOOK, (question: PlanQuestion) => answer(engine, question)],
  ];
  return Object.setPrototypeOf(source, Object.fromEntries(members));
}

async function answerCall(engine: Engine, call: Call): Promise<unknown> {
  const { name, reduction, n = 0, skips } = call;
  const { signal } = (call.options ?? {}) as Holder & { signal?: Signal };
  // The engine then words the error for an option that belongs to another reduction.
  if (!givenOptions(call).every((option) => takesOption(reduction, option))) return DECLINE;
  if (name === "len" && engine.count) return engine.count();
  const groups = await answer(engine, { by: [], calls: [call], signal });
  if (groups !== DECLINE) return groups[0].answer(0);
  if (n > MAX_COLLECTED && !skips && typeof call.selector !== "function") {
    checkCollected(name, Number(await answerCall(engine, LEN.read(LEN, [call.source]))));
  }
  return DECLINE;
}
