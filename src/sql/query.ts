import {
  type Kysely,
  QueryNode,
  SelectModifierNode,
  type SelectQueryBuilder,
  type SelectQueryNode,
  sql,
} from "kysely";
import { fail, kindOf } from "../errors.js";
import { isObject } from "../protocol/hooks.js";
import type { Row, Sql } from "./column.js";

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

/**
 * Words by which two runs over the same data might give other rows, as under a LIMIT with ties.
 * One in a comment or a string counts too, since a false alarm costs only speed.
 */
const UNSTABLE = /\b(limit|offset|fetch|random(blob)?|tablesample|distinct\s+on)\b(?!")/i;

/** Ends a comment of either form, which would swallow the rest of our statement. */
const END_OF_COMMENT = "\n/**/";

/** How a statement is to see the query's rows. */
export interface View {
  /** How many columns the query has. */
  readonly width: number;
  /** Whether the rows keep their order. */
  readonly ordered?: boolean;
  /** The engine's clause that keeps it from merging the query into the statement around it. */
  readonly fence?: Sql | undefined;
}

/** The user's query, as the common table expression of our statements. */
export class Query {
  /** The query's rows, as `q`. Their columns go by position, since a join may repeat a name. */
  readonly rows: Sql;
  /** Whether it is run once and stored, so that every part of a statement sees the same rows. */
  readonly isMaterialized: boolean;
  /** Without an ORDER BY that picks no rows, since it would hide the indexes and the shards. */
  readonly unordered: Select;
  readonly #select: Select;
  /** The database, without its plugins. */
  readonly #bare: Kysely<Schema>;
  readonly #stem: string;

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
    // A plugin may add a comment too, so ours comes after them all.
    this.#select = rewrite(select as unknown as Select, (node) => {
      const end = sql.raw(END_OF_COMMENT).toOperationNode();
      return QueryNode.cloneWithEndModifier(node, SelectModifierNode.createWithExpression(end));
    });
    const text = this.#select.compile().sql;
    this.#stem = spareStem(text);
    this.rows = sql`${this.name("rows")} as q`;
    this.isMaterialized = UNSTABLE.test(text);
    this.unordered = this.isMaterialized ? this.#select : this.#select.clearOrderBy();
  }

  /** A name for a table expression of our own, which hides none of the query's tables. */
  name(ending: string | number): Sql {
    return sql.raw(`${this.#stem}_${ending}`);
  }

  /** A statement that gives one row of NULLs with the query's columns, and reads no row. */
  blankRow(): Sql {
    return sql`select q.* from (select 1) as one
      left join (select * from ${this.unordered} as q limit 0) as q on 1 = 1`;
  }

  /** The entry of a WITH that defines `rows`. */
  define({ width, ordered, fence }: View): Sql {
    const mode = this.isMaterialized ? sql`materialized` : sql`not materialized`;
    const select = ordered ? this.#select : this.unordered;
    const rows = fence ? sql`(select * from ${select} as q ${fence})` : select;
    return sql`${this.name("rows")}${positions(width)} as ${mode} ${rows}`;
  }

  async count(): Promise<number> {
    const rows = this.define({ width: 0 });
    const [row] = await this.run(sql`with ${rows} select count(*) as size from ${this.rows}`);
    // A plugin may have renamed it.
    return Number(row.size ?? Object.values(row)[0]);
  }

  /**
   * The user's builder, made to send this statement in place of its own. Its plugins then read the
   * rows as they would the query's, and cannot rewrite the names that the engine gave us.
   */
  sending(statement: Sql): Select {
    const node = this.#bare.selectFrom(sql`(${statement})`.as("q")).selectAll().toOperationNode();
    return rewrite(this.#select, () => node);
  }

  run(statement: Sql): Promise<Row[]> {
    return this.sending(statement).execute();
  }

  /** Runs a statement past the plugins, so that names come back as the engine has them. */
  async runBare(statement: Sql): Promise<Row[]> {
    return (await statement.execute(this.#bare)).rows as Row[];
  }
}

/** The value of the column at a position of `rows`. */
export function cellAt(position: number): Sql {
  return sql.raw(`q.c${position}`);
}

/** The list that names so many columns for `cellAt`. */
export function positions(width: number): Sql {
  const names = Array.from({ length: width }, (_, position) => `c${position}`);
  return sql.raw(width > 0 ? `(${names.join(", ")})` : "");
}

/** A start for names of our own, which is nowhere in a text. */
export function spareStem(text: string): string {
  let stem = "shortfold";
  while (text.toLowerCase().includes(stem)) stem += "x";
  return stem;
}

/** Whether a statement succeeds. */
export function works(attempt: Promise<unknown>): Promise<boolean> {
  return attempt.then(
    () => true,
    () => false,
  );
}

function rewrite(select: Select, change: (node: SelectQueryNode) => SelectQueryNode): Select {
  return select.withPlugin({
    transformQuery: ({ node }) => change(node as SelectQueryNode),
    transformResult: async ({ result }) => result,
  });
}
