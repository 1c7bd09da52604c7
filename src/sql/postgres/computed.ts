import { sql } from "kysely";
import { isObject } from "../../protocol/hooks.js";
import type { Column } from "../column.js";
import { positions, type Query } from "../query.js";

/** A column as it is stored, or the NULL that stands for one that is not used. */
const STORED = /^(([a-z_][a-z\d_$]*|"([^"]|"")+")(\.|$))+$|^NULL::[\w ]+$/;

/**
 * Whether some of these columns may be computed. PostgreSQL moves a condition or a sort into the
 * query, where it may meet a row that the query leaves out, and divide by its zero. Only the planner
 * can see through a view, so it is asked.
 */
export async function areComputed(
  query: Query,
  width: number,
  columns: readonly Column[],
): Promise<boolean> {
  const cells = sql.join(columns.map(({ cell }) => cell));
  const [row] = await query.runBare(sql`explain (verbose, costs off, format json)
    select ${cells} from ${query.unordered} as q${positions(width)}`);
  const [plan] = Object.values(row ?? {});
  const outputs = outputsOf(typeof plan === "string" ? JSON.parse(plan) : plan);
  return outputs.length === 0 || !outputs.every((output) => STORED.test(String(output)));
}

/** The expressions that the nodes of a plan hand on. */
function outputsOf(node: unknown): unknown[] {
  if (!isObject(node)) return [];
  const own = Array.isArray(node.Output) ? node.Output : [];
  return [...own, ...Object.values(node).flatMap(outputsOf)];
}
