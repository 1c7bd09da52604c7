import { sorted } from "../reductions/ranking/sorted.js";
import { nlargest, nsmallest } from "../reductions/ranking/top.js";
import type { Reduction } from "./delegate.js";

/** The reductions that rank. */
export type Ranking = "sorted" | "nsmallest" | "nlargest";

/** A ranking with its `n` filled in. */
export function ranker(name: Ranking, n: number): Reduction {
  if (name === "sorted") return sorted;
  const top: (n: number, items: never, options: never) => unknown =
    name === "nsmallest" ? nsmallest : nlargest;
  return (items, options) => top(n, items, options);
}
