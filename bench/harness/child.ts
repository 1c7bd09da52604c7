// The process of one case: `child.js SUITE INDEX` sends its measurements to its parent.
import { type Metric, metricOf } from "./case.js";
import { keptMemory, peakMemory } from "./memory.js";
import type { Measurement } from "./result.js";
import { type Runner, withRunners } from "./runners.js";
import { loadSuite } from "./suites.js";
import { timeFirstCall, timeInRounds } from "./time.js";

type Meter = (runners: Runner[]) => Promise<number[][]>;

function onceEach(read: (runner: Runner) => Promise<number>): Meter {
  return async (runners) => {
    const costs: number[][] = [];
    for (const runner of runners) costs.push([await read(runner)]);
    return costs;
  };
}

const meters: Record<Metric, Meter> = {
  time: timeInRounds,
  "first call": onceEach(timeFirstCall),
  "peak memory": onceEach(peakMemory),
  "kept memory": onceEach(keptMemory),
};

const [suite, index] = process.argv.slice(2);
const subject = (await loadSuite(suite))[Number(index)];
const measurements: Measurement[] = await withRunners(subject, async (runners) => {
  const costs = await meters[metricOf(subject)](runners);
  return runners.map(({ name, role }, i) => ({ name, role, costs: costs[i] }));
});
process.send?.(measurements);
