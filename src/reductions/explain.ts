import { givenOptions } from "../engine/call.js";
import type { Call } from "../engine/reduction.js";
import { blockElement } from "../engine/scan.js";
import { askSource, scannable } from "../engine/walk.js";
import { fail } from "../errors.js";
import { elementOf, lengthOf } from "../kernels/element.js";
import { hasKernels } from "../kernels/stage.js";
import type { Explanation } from "../protocol/types.js";
import type { TypedArray } from "../values/kinds.js";
import { REDUCTIONS } from "./catalogue.js";
import type { Explain } from "./types/index.js";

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
  const { kernels, fitsKernel } = reduction;
  const element = blockElement(items, call);
  if (element && fitsKernel?.(element, lengthOf(items as TypedArray)) === false) {
    return { route: "scan", reason: `${verdict}, and no kernel serves this type at this length` };
  }
  if (kernels && element && hasKernels(kernels, lengthOf(items as TypedArray))) {
    return { route: "vector", reason: `${verdict}, and a SIMD kernel reads the typed array` };
  }
  const reason = elementOf(items) ? `${verdict}, and ${whyNoKernel(call)}` : verdict;
  return { route: "scan", reason };
}) as explain;
export interface explain extends Explain {}

function whyNoKernel(call: Call): string {
  if (!call.reduction.kernels) return `${call.name} has no kernel`;
  const option = givenOptions(call).find((other) => ["of", "key", "compare"].includes(other));
  return option
    ? `no kernel can apply "${option}"`
    : "the array is too short for a kernel, or WebAssembly is unavailable";
}
