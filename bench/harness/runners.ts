import type { Case, Contender, Entry } from "./case.js";
import type { Role } from "./result.js";

/** A contender that is set up and ready to be measured. */
export interface Runner {
  name: string;
  role: Role;
  run(state: unknown): unknown;
  state: unknown;
  check(answer: unknown): void;
}

/** Enough calls for the engine to optimise a contender for all that it has seen. */
const MIXED_USE_PASSES = 30;

/** Sets up a case's contenders, ours first, and tears them down whatever `use` does. */
export async function withRunners<T>(
  subject: Case,
  use: (runners: Runner[]) => Promise<T>,
): Promise<T> {
  const tearDowns: (() => unknown)[] = [];

  async function buildInput(): Promise<unknown> {
    const input = await subject.input();
    tearDowns.unshift(() => subject.tearDown?.(input));
    return input;
  }

  async function setUp(contender: Contender<unknown>, input: unknown): Promise<unknown> {
    const state = contender.setUp ? await contender.setUp(input) : input;
    tearDowns.unshift(() => contender.tearDown?.(state));
    return state;
  }

  try {
    const shared = subject.sharesInput ? await buildInput() : undefined;
    const runners: Runner[] = [];
    for (const [name, role, entry] of entries(subject)) {
      const contender = typeof entry === "function" ? { run: entry } : entry;
      const others: unknown[] = [];
      for (const other of subject.mixedUse?.() ?? []) others.push(await setUp(contender, other));
      for (let pass = 0; pass < MIXED_USE_PASSES; pass++) {
        for (const other of others) await contender.run(other);
      }

      const input = subject.sharesInput ? shared : await buildInput();
      const state = await setUp(contender, input);
      const check = (answer: unknown): void => {
        try {
          (contender.check ?? subject.check)(answer, input);
        } catch (cause) {
          throw new Error(`${name} gave a wrong answer`, { cause });
        }
      };
      runners.push({ name, role, run: contender.run, state, check });
    }
    return await use(runners);
  } finally {
    for (const tearDown of tearDowns) await tearDown();
  }
}

function* entries(subject: Case): Generator<[string, Role, Entry<unknown>]> {
  yield ["shortfold", "ours", subject.ours];
  for (const [name, run] of Object.entries(subject.baselines ?? {})) yield [name, "baseline", run];
  for (const [name, run] of Object.entries(subject.libraries ?? {})) yield [name, "library", run];
}
