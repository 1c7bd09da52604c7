import { do_not_optimize, measure } from "mitata";
import type { Runner } from "./runners.js";

// In nanoseconds.
const WARM_UP = 60e6;
const TURN = 10e6;
const SHORTEST_SAMPLE = 100e3;

const BUDGET_MS = 900;
const FEWEST_ROUNDS = 5;

/**
 * Each runner's nanoseconds a call, round by round. The runners take short turns, so a busy spell
 * of the machine slows all of them alike, and each round starts with the next one.
 */
export async function timeInRounds(runners: Runner[]): Promise<number[][]> {
  const turns: (() => Promise<number>)[] = [];
  for (const runner of runners) turns.push(await warmUp(runner));

  const costs: number[][] = runners.map(() => []);
  const deadline = performance.now() + BUDGET_MS;
  for (let round = 0; round < FEWEST_ROUNDS || performance.now() < deadline; round++) {
    for (let turn = 0; turn < runners.length; turn++) {
      const i = (round + turn) % runners.length;
      costs[i].push(await turns[i]());
    }
  }

  // Optimised code is other code than the first call ran.
  for (const runner of runners) runner.check(await runner.run(runner.state));
  return costs;
}

export async function timeFirstCall(runner: Runner): Promise<number> {
  const [elapsed, answer] = await timeCall(runner);
  runner.check(answer);
  return elapsed;
}

/** Checks a runner and lets the engine optimise it. Returns what times one turn of it. */
async function warmUp(runner: Runner): Promise<() => Promise<number>> {
  runner.check(await runner.run(runner.state));
  const estimate = await timeTurn(runner, WARM_UP, 1);
  // mitata starts each turn with a call that it does not count, which would double a long one.
  if (estimate > 2 * TURN && !runner.time) return async () => (await timeCall(runner))[0];
  const batch = Math.ceil(SHORTEST_SAMPLE / Math.max(1, estimate));
  return () => timeTurn(runner, TURN, batch);
}

async function timeCall({ run, state }: Runner): Promise<[elapsed: number, answer: unknown]> {
  const start = process.hrtime.bigint();
  const answer = await run(state);
  return [Number(process.hrtime.bigint() - start), answer];
}

/** The median time of a call, over samples of `batch` calls each. */
async function timeTurn(runner: Runner, duration: number, batch: number): Promise<number> {
  const { run, time, state } = runner;
  if (time) return time(state, duration);

  // mitata hands the state over as an argument, so the engine cannot fold it into a constant.
  function* trial() {
    yield {
      0: () => state,
      bench(argument: unknown): unknown {
        const answer = run(argument);
        do_not_optimize(answer);
        return answer;
      },
    };
  }

  // mitata's declarations leave out the form of `trial` that has arguments.
  const { p50 } = await measure(trial as () => unknown, {
    gc: false,
    min_cpu_time: duration,
    min_samples: 1,
    // Left alone, mitata decides anew in each turn, and batches 4,096 calls or none.
    warmup_samples: batch > 1 ? 1 : 0,
    warmup_threshold: Infinity,
    batch_threshold: Infinity,
    batch_samples: batch,
    batch_unroll: 1,
  });
  return p50;
}
