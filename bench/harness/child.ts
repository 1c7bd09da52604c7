// The process of one case: `child.js SUITE INDEX` sends its measurements to its parent.
import { isGrid } from "../grids/grid.js";
import { type Case, type Metric, metricOf } from "./case.js";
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

function measureCase(subject: Case): Promise<Measurement[]> {
  return withRunners(subject, async (runners) => {
    const costs = await meters[metricOf(subject)](runners);
    return runners.map(({ name, role }, i) => ({ name, role, costs: costs[i] }));
  });
}

const [suite, index] = process.argv.slice(2);
const subject = (await loadSuite(suite))[Number(index)];
if (isGrid(subject)) {
  // Loaded late, since it brings every library, and other cases are to start in a fresh process.
  const { measureGrid } = await import("../grids/measure.js");
  process.send?.(measureGrid(subject));
} else process.send?.(await measureCase(subject));
