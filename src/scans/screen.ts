import { isPresent } from "../values/missing.js";
import { isUnordered } from "../values/order.js";
import type { Query } from "./query.js";

/** What a chooser does with an item. */
export type Standing = "ordered" | "unordered" | "skipped";

/** Applies the rules for missing values to a chooser's key. */
export function screen(key: unknown, query: Query): Standing {
  if (typeof key === "number" ? key === key : typeof key === "string") return "ordered";
  const { missing } = query;
  if (query.compare && !missing) return "ordered";
  if (!isPresent(key, missing, query)) return "skipped";
  return !missing && isUnordered(key, query) ? "unordered" : "ordered";
}
