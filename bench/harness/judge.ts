import { BEST_LIBRARY, type Case, metricOf, NUMPY, type Target } from "./case.js";
import { bestOf, type Figure, type Measurement, type Result, type Verdict } from "./result.js";

/** Turns a case's measurements into ratios, and holds them against its targets. */
export function judge(suite: string, subject: Case, measurements: Measurement[]): Result {
  const ours = measurements[0].costs;
  const figures = measurements.map((measurement) => ({
    ...measurement,
    cost: median(measurement.costs),
    ratio: median(measurement.costs.map((cost, round) => cost / ours[round])),
  }));
  return {
    suite,
    name: subject.name,
    headline: subject.headline,
    metric: metricOf(subject),
    process: subject.mixedUse ? "mixed" : "fresh",
    figures,
    verdicts: (subject.targets ?? []).flatMap((target) => verdict(target, figures) ?? []),
  };
}

function verdict(target: Target, figures: Figure[]): Verdict | undefined {
  if ("atMost" in target) {
    return { target, contender: figures[0].name, met: figures[0].cost <= target.atMost };
  }
  const peer =
    target.peer === BEST_LIBRARY
      ? bestOf(figures, "library")
      : figures.find(({ name }) => name === target.peer);
  if (peer) return { target, contender: peer.name, met: peer.ratio >= target.times };
  if (target.peer === NUMPY) return undefined;
  throw new Error(`a target names "${target.peer}", which is not in its case`);
}

function median(values: number[]): number {
  const ascending = values.toSorted((a, b) => a - b);
  return (ascending[(values.length - 1) >> 1] + ascending[values.length >> 1]) / 2;
}
