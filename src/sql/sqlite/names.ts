import { sql } from "kysely";
import type { Query } from "../query.js";

/** What SQLite adds to a name as it repeats. From there on it adds numbers at random. */
const ENDINGS = ["", ":1", ":2", ":3", ":4"];

/** The name of the query's column at each position, the same on every call. */
export async function columnNames(query: Query): Promise<string[]> {
  const [blank] = await query.runBare(query.blankRow());
  const names = Object.keys(blank);
  // JavaScript moves a name such as "7" to the front of a row.
  return renumber(/^\d+$/.test(names[0]) ? await inPosition(query, names.length) : names);
}

async function inPosition(query: Query, width: number): Promise<string[]> {
  const indices = Array.from({ length: width }, (_, index) => sql.lit(index));
  const [row] =
    await query.runBare(sql`select * from (select * from ${query.unordered} as q limit 0)
    union all select ${sql.join(indices)}`);
  return Object.keys(row).sort((a, b) => Number(row[a]) - Number(row[b]));
}

function renumber(names: string[]): string[] {
  const taken = new Set<string>();
  const isTaken = (name: string): boolean => taken.has(name.toLowerCase());
  return names.map((given) => {
    const [, stem] = /^(.*):\d+$/s.exec(given) ?? [];
    let name = given;
    if (stem !== undefined && ENDINGS.every((ending) => isTaken(stem + ending))) {
      let n = ENDINGS.length;
      while (isTaken(`${stem}:${n}`)) n++;
      name = `${stem}:${n}`;
    }
    taken.add(name.toLowerCase());
    return name;
  });
}
