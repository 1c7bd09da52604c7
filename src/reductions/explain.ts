import { fail } from "../errors.js";
import { EXTREMES, SUMS, TRUTH } from "../kernels/binaries.js";
import { elementOf } from "../kernels/element.js";
import { stage } from "../kernels/stage.js";
import type { Explanation, ReductionName } from "../protocol/types.js";
import { kernelElement } from "../scans/shortcut.js";
import type { TypedArray } from "../values/kinds.js";
import { REDUCTIONS } from "./catalogue.js";
import { askSource, scannable } from "./reduce.js";
import type { Call } from "./reduction.js";
import type { Explain } from "./types/index.js";

/** The WebAssembly module that serves a reduction's typed arrays. */
const MODULES: Partial<Record<ReductionName, string>> = {
  min: EXTREMES,
  max: EXTREMES,
  minmax: EXTREMES,
  argmin: EXTREMES,
  argmax: EXTREMES,
  sum: SUMS,
  any: TRUTH,
  all: TRUTH,
};

/**
 * Says which way a call goes, and why. It calls the source's hook, but never scans.
 *
 * @throws TypeError for an unknown name, and for arguments that the call itself would refuse.
 * @example
 * explain("max", range(10)).route; // "hook"
 */
export const explain = ((name: unknown, ...args: unknown[]): Explanation => {
  const reduction = REDUCTIONS.find((known) => known.name === name);
  if (!reduction) {
    const names = REDUCTIONS.map((known) => known.name).join(", ");
    fail({ name: "explain" }, `unknown reduction "${String(name)}"`, `use one of ${names}`);
  }
  const call = reduction.read(reduction, args);
  const verdict = askSource(call);
  if (typeof verdict !== "string") return { route: "hook", reason: "the source's hook answers" };
  const items = scannable(call, verdict);
  const module = MODULES[reduction.name];
  if (module && kernelElement(items, call) && stage(module, items as TypedArray)) {
    return { route: "vector", reason: `${verdict}, and a SIMD kernel reads the typed array` };
  }
  const reason = elementOf(items) ? `${verdict}, and ${whyNoKernel(call)}` : verdict;
  return { route: "scan", reason };
}) as Explain;

function whyNoKernel({ name, given }: Call): string {
  if (!MODULES[name]) return `${name} has no kernel`;
  const option = given.find((other) => ["of", "key", "compare"].includes(other));
  return option
    ? `no kernel can apply "${option}"`
    : "the array is too short for a kernel, or WebAssembly is unavailable";
}
