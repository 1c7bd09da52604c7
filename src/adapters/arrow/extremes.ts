import type { HookOptions } from "../../protocol/register.js";
import { DECLINE } from "../../protocol/symbols.js";
import { argmax, argmin } from "../../reductions/arg-extremes.js";
import { max, min } from "../../reductions/extremes.js";
import { minmax } from "../../reductions/minmax.js";
import { type Column, isReadable } from "./column.js";
import { eachRun } from "./runs.js";

/** A hook's result: the answer, undefined for an empty column, or `DECLINE`. */
type Result<T> = T | undefined | typeof DECLINE;

interface Choice {
  readonly last: boolean;
  readonly missing: "skip" | undefined;
  readonly default: undefined;
}

/** `min`, `max` or `minmax` of a column: that of the winners of its runs. */
export function columnExtreme(
  name: "min" | "max" | "minmax",
  column: Column,
  options: HookOptions,
): Result<number | number[]> {
  if (!isReadable(column, options.missing)) return DECLINE;
  const choose: (values: Iterable<number>, choice: Choice) => number | number[] | undefined =
    name === "min" ? min : name === "max" ? max : minmax;
  const choice = choiceOf(options);
  const winners: number[] = [];
  eachRun(column, choice.last ? "last" : "first", (run) => {
    const winner = choose(run, choice);
    if (Array.isArray(winner)) winners.push(...winner);
    else if (winner !== undefined) winners.push(winner);
  });
  return isRefused(winners, options) ? DECLINE : choose(winners, choice);
}

/** `argmin` or `argmax` of a column. */
export function columnPosition(
  name: "min" | "max",
  column: Column,
  options: HookOptions,
): Result<number> {
  if (!isReadable(column, options.missing)) return DECLINE;
  const locate = name === "min" ? argmin : argmax;
  const choice = choiceOf(options);
  const winners: number[] = [];
  const positions: number[] = [];
  eachRun(column, choice.last ? "last" : "first", (run, position) => {
    const index = locate(run, choice);
    if (index === undefined) return;
    winners.push(run[index]);
    positions.push(position + index);
  });
  if (isRefused(winners, options)) return DECLINE;
  const winner = locate(winners, choice);
  return winner === undefined ? winner : positions[winner];
}

function choiceOf({ last, missing }: HookOptions): Choice {
  return {
    last: last === true,
    missing: missing === "skip" ? missing : undefined,
    default: undefined,
  };
}

/** The error for a NaN is the scan's to throw, since it gives the position in the whole column. */
function isRefused(winners: readonly number[], { missing }: HookOptions): boolean {
  return missing === "throw" && winners.includes(NaN);
}
