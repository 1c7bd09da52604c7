import { sql } from "kysely";
import type { Sql } from "./column.js";
import { Pieces } from "./selection.js";

/** Makes one aggregate of its results on several shards. */
export type Merge = (partial: Sql) => Sql;

/** How the shards are to group their rows, and how the coordinator makes keys of theirs. */
export interface Sharding {
  readonly shardKey: Sql;
  readonly keys: readonly Sql[];
  mergeKey(index: number, key: Sql): Sql;
}

/** The key at an index of `by`, in a select that has it from another as `q`. */
export function keyAt(index: number): Sql {
  return sql.raw(`q.k${index}`);
}

/** A select list that names each piece by a letter and its index. */
export function lettered(letter: string, pieces: readonly Sql[]): Sql[] {
  return pieces.map((piece, index) => sql`${piece} as ${sql.raw(letter + index)}`);
}

/** A clause such as GROUP BY, or nothing if it has no terms. */
export function clause(words: string, terms: readonly Sql[]): Sql {
  return terms.length > 0 ? sql`${sql.raw(words)} ${sql.join(terms)}` : sql``;
}

/**
 * A group's number, from 1 in the order of the keys. The parts of a statement are joined by it,
 * since no hash join takes keys that may be NULL.
 */
export function groupNumber(keys: readonly Sql[]): Sql {
  const order = keys.map((key) => sql`${key} nulls last`);
  return keys.length > 0 ? sql`dense_rank() over (order by ${sql.join(order)})` : sql`1`;
}

/** A table expression with a row for each group: its number `n`, its keys and some aggregates. */
export class Part {
  private readonly aggregates = new Pieces();
  private readonly merges: Merge[] = [];

  constructor(
    readonly name: Sql,
    private readonly from: Sql,
    private readonly keys: readonly Sql[],
    private readonly sharding?: Sharding,
  ) {}

  /** Adds an aggregate, and gives its column. Unless told otherwise, shards' results add up. */
  add(aggregate: Sql, merge: Merge = (partial) => sql`sum(${partial})`): Sql {
    const index = this.aggregates.add(aggregate);
    this.merges[index] = merge;
    return sql`${this.name}.${sql.raw(`a${index}`)}`;
  }

  key(index: number): Sql {
    return sql`${this.name}.${sql.raw(`k${index}`)}`;
  }

  get size(): number {
    return this.keys.length + this.merges.length;
  }

  select(): Sql {
    const { from, keys, aggregates, sharding, merges } = this;
    if (this.size === 0) return sql`select 1 as n`;
    if (!sharding) return numbered(grouped(from, keys, aggregates.all), keys);
    // postgres_fdw leaves an aggregate to the shards only if it is grouped by the partition column.
    const partials = grouped(from, sharding.keys, aggregates.all, [sharding.shardKey]);
    const merged = grouped(
      sql`(${partials}) as q`,
      keys.map((_, index) => sharding.mergeKey(index, keyAt(index))),
      merges.map((merge, index) => merge(sql.raw(`q.a${index}`))),
    );
    return numbered(merged, keys);
  }
}

function grouped(from: Sql, keys: readonly Sql[], aggregates: Sql[], more: Sql[] = []): Sql {
  const list = sql.join([...lettered("k", keys), ...lettered("a", aggregates)]);
  return sql`select ${list} from ${from} ${clause("group by", [...keys, ...more])}`;
}

function numbered(groups: Sql, keys: readonly Sql[]): Sql {
  const number = groupNumber(keys.map((_, index) => keyAt(index)));
  return sql`select ${number} as n, q.* from (${groups}) as q`;
}
