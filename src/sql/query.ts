import { type Kysely, type SelectQueryBuilder, sql } from "kysely";
import { fail, kindOf } from "../errors.js";
import { isObject } from "../protocol/hooks.js";
import type { Row, Sql } from "./engine.js";

type Schema = Record<string, Row>;
export type Select = SelectQueryBuilder<Schema, string, Row>;

/** A `Kysely` or a `Transaction`. The compiler cannot infer `Kysely<DB>` from the latter. */
export type Database = Pick<Kysely<unknown>, "isTransaction">;

/**
 * A select query, by its shape. A CommonJS caller has another build of Kysely, with types of its
 * own, and the compiler gives up on comparing that build's `SelectQueryBuilder` with ours.
 */
export interface Selecting<Selected> {
  readonly isSelectQueryBuilder: true;
  readonly expressionType: Selected | undefined;
}

/** What a statement selects from: the rows of the user's query, as `q`. */
export const ROWS: Sql = /* @__PURE__ */ sql.raw("shortfold_rows as q");

/** A column of `ROWS`. Unqualified, SQLite might read its name as a string. */
export function cell({ id }: { readonly id: Sql }): Sql {
  return sql`q.${id}`;
}

/**
 * Words by which two runs over the same data might give other rows, as under a LIMIT with ties.
 * One in a comment or a string counts too, since a false alarm costs only speed.
 */
const UNSTABLE = /\b(limit|offset|fetch|random(blob)?|tablesample|distinct\s+on)\b(?!")/i;

/** The user's query, as the common table expression of our statements. */
export class Query {
  readonly select: Select;
  /** The database, without its plugins. */
  readonly #bare: Kysely<Schema>;
  readonly #unstable: boolean;
  /** Without an ORDER BY that picks no rows, since it would hide the indexes and the shards. */
  readonly #unordered: Select;

  constructor(name: string, db: unknown, build: unknown) {
    if (!isObject(db) || typeof db.selectFrom !== "function") {
      fail({ name }, `expected a Kysely database or transaction, not ${kindOf(db)}`);
    }
    const select: unknown = typeof build === "function" ? build(db) : undefined;
    if (!isObject(select) || select.isSelectQueryBuilder !== true) {
      const cure = 'write (db) => db.selectFrom("table").selectAll(), without execute()';
      fail({ name }, "expected a function that returns a select query", cure);
    }
    // The columns are known only at run time.
    this.#bare = (db as unknown as Kysely<Schema>).withoutPlugins();
    this.select = select as unknown as Select;
    this.#unstable = UNSTABLE.test(this.select.compile().sql);
    this.#unordered = this.#unstable ? this.select : this.select.clearOrderBy();
  }

  /** A statement that gives one row of NULLs with the query's columns, and reads no row. */
  blankRow(): Sql {
    return sql`select q.* from (select 1) as one
      left join (select * from ${this.#unordered} as q limit 0) as q on true`;
  }

  /** Defines `ROWS` for a statement. `ids` renames its columns; `ordered` keeps their order. */
  before(statement: Sql, { ids, ordered }: { ids?: Sql[]; ordered?: boolean } = {}): Sql {
    const renamed = ids?.length ? sql`(${sql.join(ids)})` : sql``;
    const mode = this.#unstable ? sql`materialized` : sql`not materialized`;
    const rows = ordered ? this.select : this.#unordered;
    return sql`with shortfold_rows${renamed} as ${mode} ${rows} ${statement}`;
  }

  async count(): Promise<number> {
    const [{ size }] = await this.run(this.before(sql`select count(*) as size from ${ROWS}`));
    return Number(size);
  }

  /**
   * The user's builder, made to send this statement in place of its own. Its plugins then read the
   * rows as they would the query's, and cannot rewrite the names that the engine gave us.
   */
  sending(statement: Sql): Select {
    const node = this.#bare.selectFrom(sql`(${statement})`.as("q")).selectAll().toOperationNode();
    return this.select.withPlugin({
      transformQuery: () => node,
      transformResult: async ({ result }) => result,
    });
  }

  run(statement: Sql): Promise<Row[]> {
    return this.sending(statement).execute();
  }

  /** Runs a statement past the plugins, so that names come back as the engine has them. */
  async runBare(statement: Sql): Promise<Row[]> {
    return (await statement.execute(this.#bare)).rows as Row[];
  }
}
