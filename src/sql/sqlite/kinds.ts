import { sql } from "kysely";
import type { Kind, Sql } from "../column.js";

/** Any column may hold any type, so there is one kind, and each statement looks at what it holds. */
export const ANY_TYPE: Kind = {
  order: (v) => sql`${v} collate binary`,
  extreme: (end, v) => sql`${sql.raw(end < 0 ? "min" : "max")}(${v} collate binary)`,
  truthy: (v) => sql`case typeof(${v}) when 'blob' then 1
    when 'text' then ${v} collate binary <> '' else ${v} <> 0 end`,
};

/** SQL for the database's encoding, which stands as the type of every column. */
export function encoding(): Sql {
  return sql`case length(cast('a' as blob)) when 1 then 'utf8' else 'utf16' end`;
}

/** Whether values of these types, as `typeof` names them, sort in our order. */
export function areOrdered(types: readonly unknown[], encoding: string | undefined): boolean {
  const classes = new Set(types.map((type) => (type === "real" ? "integer" : type)));
  classes.delete("null");
  // The bytes of UTF-16 do not sort by code point.
  return classes.size <= 1 && (encoding === "utf8" || !classes.has("text"));
}
