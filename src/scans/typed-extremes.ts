import { type Direction, findExtremes, hasExtremeKernel, locate } from "../kernels/extremes.js";
import { DECLINE } from "../protocol/symbols.js";
import type { TypedArray } from "../values/kinds.js";
import type { Fold, Query } from "./query.js";
import { feedInitial } from "./scan.js";
import { kernelElement, type Shortcut } from "./shortcut.js";

/** The extremes of a typed array. The kernels find the candidates, and the fold has the last word. */
export function typedExtremes(
  directions: readonly Direction[],
  createFold: (query: Query) => Fold,
  wantsPosition: boolean = false,
): Shortcut {
  return {
    usesKernel: (items, query) =>
      kernelElement(items, query) !== undefined && hasExtremeKernel(items as TypedArray),

    run(items: unknown, query: Query): unknown {
      const element = kernelElement(items, query);
      if (!element) return DECLINE;
      const array = items as TypedArray;
      const { last, missing } = query;
      const searches = findExtremes(array, element, directions, last, missing === "skip");
      if (!searches || (missing && Number.isNaN(searches[0].value))) return DECLINE;
      const fold = createFold(query);
      feedInitial(query, fold);
      query.position = 0;
      for (const search of searches) {
        let { value } = search;
        // A zero has two signs, and an infinity may be only where the search began.
        const unsure = value === 0 || value === Infinity || value === -Infinity;
        if (wantsPosition || (element.float && unsure)) {
          query.position = locate(array, search, last);
          if (query.position < 0) continue;
          value = array[query.position];
        }
        fold.take(value, value);
      }
      query.position = -1;
      return fold.result();
    },
  };
}
