import { sql } from "kysely";
import { fail, type Site, shown } from "../../errors.js";
import type { Column } from "../column.js";
import type { Query } from "../query.js";

/** Amounts whose text does not sort as they do: a value of each, and how to make it a number. */
const AMOUNTS: Readonly<Record<string, readonly [sample: string, cast: string]>> = {
  money: ["0", "column::numeric"],
  interval: ["1 day", "extract(epoch from column)"],
  pg_lsn: ["0/0", "column - '0/0'"],
  xid8: ["0", "column::text::numeric"],
};

/** Refuses such a column, unless the driver has been given a parser for its type. */
export async function refuseMisread(
  site: Site,
  query: Query,
  { name, id, type = "" }: Column,
): Promise<void> {
  if (!Object.hasOwn(AMOUNTS, type)) return;
  const [sample, cast] = AMOUNTS[type];
  const [row] = await query.run(sql`select ${sql.lit(sample)}::${sql.raw(type)} as ${id}`);
  if (typeof row[name] !== "string") return;
  const cause = `column ${shown(name)} is of type ${type}, which the driver hands over as text`;
  fail(site, cause, `cast it in the query, as in ${cast}`);
}
