import { sql } from "kysely";
import { fail, type Site, shown } from "../errors.js";
import type { Column, Kind, Sql } from "./column.js";
import { cellAt, type Query } from "./query.js";

export interface Description<K extends Kind = Kind> {
  readonly columns: readonly Column<K>[];
  /** The names in a row. A plugin may have added some, and dropped others. */
  readonly names: readonly string[];
}

/** How an engine tells its columns' types. */
export interface Labels<K extends Kind> {
  /** SQL for the name of a column's type. */
  typeOf(cell: Sql): Sql;
  /** The clause that gives `typeOf` its cells, if it needs them. */
  readonly from: Sql;
  kindOf(type: string): K | undefined;
}

/**
 * Learns each column's type, and what the plugins call it. `given` has the engine's name for each
 * position. Of two columns with one name, the last is the one that a driver hands over.
 */
export async function describeColumns<K extends Kind>(
  query: Query,
  given: readonly string[],
  { typeOf, from, kindOf }: Labels<K>,
): Promise<Description<K>> {
  const shownAt = [...new Map(given.map((name, position) => [name, position])).values()];
  if (shownAt.length === 0) return { columns: [], names: [] };
  // Plugins rename and JavaScript reorders a row's keys, so each value says where it stood.
  const labels = shownAt.map(
    (at) => sql`${sql.lit(`${at} `)} || ${typeOf(cellAt(at))} as ${sql.id(given[at])}`,
  );
  const [row] = await query.run(sql`select ${sql.join(labels)} ${from}`);
  const labelled = new Map<number, { name: string; type: string }>();
  for (const [name, label] of Object.entries(row)) {
    const [, at, type] = (typeof label === "string" && /^(\d+) (.+)$/.exec(label)) || [];
    if (type && !labelled.has(Number(at))) labelled.set(Number(at), { name, type });
  }
  const columns = shownAt.map((at) => {
    // A plugin that has changed the label changes the values too, which the database cannot see.
    const { name = given[at], type } = labelled.get(at) ?? {};
    const kind = type === undefined ? undefined : kindOf(type);
    return { name, id: sql.id(given[at]), cell: cellAt(at), type, kind };
  });
  return { columns, names: Object.keys(row) };
}

/**
 * The column of exactly this name: an engine would also take another case, or `rowid`.
 * Gives nothing for a name that a plugin adds to the rows.
 */
export function findColumn<K extends Kind>(
  site: Site,
  { columns, names }: Description<K>,
  selector: unknown,
): Column<K> | undefined {
  const name = String(selector);
  if (names.includes(name)) return columns.findLast((column) => column.name === name);
  const cure = `it has ${names.map(shown).join(", ") || "none"}`;
  return fail(site, `the query has no column ${shown(selector)}`, cure);
}
