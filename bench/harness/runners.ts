import { type Case, type Contender, type Entry, NUMPY } from "./case.js";
import { inNumPy, numPyVersion } from "./numpy.js";
import type { Role } from "./result.js";

/** A contender that is set up and ready to be measured. */
export interface Runner {
  name: string;
  role: Role;
  run(state: unknown): unknown;
  time?: Contender<unknown>["time"];
  state: unknown;
  check(answer: unknown): void;
}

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
      const input = subject.sharesInput ? shared : await buildInput();
      const state = await setUp(contender, input);
      const check = (answer: unknown): void => {
        try {
          (contender.check ?? subject.check)(answer, input);
        } catch (cause) {
          throw new Error(`${name} gave a wrong answer`, { cause });
        }
      };
      runners.push({ name, role, run: contender.run, time: contender.time, state, check });
    }
    // Last, or V8 might learn from it to box the numbers of the inputs as they are built.
    subject.mixedUse?.();
    return await use(runners);
  } finally {
    for (const tearDown of tearDowns) await tearDown();
  }
}

function* entries(subject: Case): Generator<[string, Role, Entry<unknown>]> {
  yield ["shortfold", "ours", subject.ours];
  for (const [name, run] of Object.entries(subject.baselines ?? {})) yield [name, "baseline", run];
  for (const [name, run] of Object.entries(subject.libraries ?? {})) yield [name, "library", run];
  if (subject.numpy && numPyVersion()) {
    yield [NUMPY, "numpy", { ...inNumPy(subject.numpy.expression), check: subject.numpy.check }];
  }
}
