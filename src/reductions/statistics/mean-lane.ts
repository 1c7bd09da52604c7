// The fast lane of `mean(rows, { of: name })`. With any other options it shares the lane of `sum`.
import { resume } from "../../engine/lane.js";
import type { Reduction } from "../../engine/reduction.js";
import type { Holder } from "../../protocol/hooks.js";
import { protocol } from "../../protocol/symbols.js";
import { HotLoops } from "../../sources/v8/hot-loops.js";
import { isOrdinaryBoxed } from "../../sources/v8/storage.js";
import { addLane } from "../sum/lane.js";
import { COPIES } from "./average-rows.copies.js";
import { averageRows } from "./average-rows.loop.js";

const loops = /* @__PURE__ */ new HotLoops(averageRows, COPIES);

export function meanLane(reduction: Reduction, source: unknown, options: unknown): unknown {
  const name = soleName(options);
  // What has a named property is an object, so its array is boxed.
  if (
    name === undefined ||
    !Array.isArray(source) ||
    (source as object as Holder)[protocol.mean] !== undefined ||
    !isOrdinaryBoxed(source)
  ) {
    return addLane(reduction, source, options, true);
  }
  const found = loops.for(name, source.length)(source, name);
  return typeof found === "number" ? found : resume(reduction, source, options, found);
}

/** The name in some options that have `of` and nothing else. */
function soleName(options: unknown): string | undefined {
  if (typeof options !== "object" || options === null) return undefined;
  let name: unknown;
  for (const option in options) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: in `for…in`, engines answer this form at once
    if (option !== "of" || !Object.prototype.hasOwnProperty.call(options, option)) return undefined;
    name = (options as Holder)[option];
  }
  return typeof name === "string" && options.constructor === Object ? name : undefined;
}
