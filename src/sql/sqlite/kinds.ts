import { sql } from "kysely";
import type { Kind, Sql } from "../engine.js";

/** SQLite sorts numbers before text before blobs, so a mix of them shows at the two ends. */
function classOf(value: unknown): string {
  return typeof value === "bigint" ? "number" : typeof value;
}

/** SQL for what decides a column's kind. Any column may hold any type, so only the encoding does. */
export function encoding(): Sql {
  return sql`case length(cast('a' as blob)) when 1 then 'utf8' else 'utf16' end`;
}

export function kindOfEncoding(name: string): Kind {
  return {
    order: (v) => sql`${v} collate binary`,
    truthy: (v) => sql`case typeof(${v}) when 'blob' then 1
      when 'text' then ${v} collate binary <> '' else ${v} <> 0 end`,
    // The bytes of UTF-16 do not sort by code point.
    ordersBetween: (low, high) =>
      classOf(low) === classOf(high) && (name === "utf8" || typeof low !== "string"),
  };
}
