import { sql } from "kysely";
import { fail, shown } from "../errors.js";
import type { Column, Kind, Sql } from "./engine.js";
import type { Query } from "./query.js";

/**
 * Learns each column's name in a row, and its type. `typeAt` is SQL for the type's name, and
 * `complete` makes a statement of the select list.
 */
export async function labelColumns<K extends Kind>(
  query: Query,
  ids: readonly Sql[],
  typeAt: (id: Sql) => Sql,
  kindOf: (type: string) => K | undefined,
  complete: (select: Sql) => Sql = (select) => select,
): Promise<Column<K>[]> {
  if (ids.length === 0) return [];
  // Plugins rename and JavaScript reorders a row's keys, so each value says where it stood.
  const labels = ids.map((id, index) => sql`${sql.lit(`${index} `)} || ${typeAt(id)} as ${id}`);
  const [row] = await query.run(complete(sql`select ${sql.join(labels)}`));
  return Object.entries(row).map(([name, label]) => {
    const [index, type] = String(label).split(" ");
    return { name, id: ids[Number(index)], kind: kindOf(type) };
  });
}

/** A name of our own, in lower-case letters, that none of these columns starts with. */
export function spareName(stem: string, columns: readonly { readonly name: string }[]): string {
  const taken = columns.some(({ name }) => name.toLowerCase().startsWith(stem));
  return taken ? spareName(`${stem}x`, columns) : stem;
}

/** The column of exactly this name. An engine would also take another case, or `rowid`. */
export function findColumn<C extends Column>(
  caller: string,
  columns: readonly C[],
  name: unknown,
): C {
  const column = columns.find((candidate) => candidate.name === String(name));
  if (column) return column;
  const cure = `it has ${columns.map((known) => shown(known.name)).join(", ") || "none"}`;
  return fail({ name: caller }, `the query has no column ${shown(name)}`, cure);
}
