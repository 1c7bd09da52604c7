import { sql } from "kysely";
import { max, min, minmax, nlargest, nsmallest, sum } from "../async/index.js";
import { EVERY_OPTION } from "../engine/call.js";
import { checkCollected, MAX_COLLECTED } from "../errors.js";
import { DECLINE, protocol } from "../protocol/symbols.js";
import type { Signal } from "../reductions/types/modes.js";
import { selectorsOf } from "../sequences/map-keys.js";
import { isPlacing, isPresent, type Missing } from "../values/missing.js";
import { allowProxies, bindGenerator, unwrap } from "../values/proxies.js";
import { type End, findCandidates } from "./candidates.js";
import { findColumn } from "./columns.js";
import type { Column, Engine, Row, Table } from "./engine.js";
import { cell, ROWS } from "./query.js";

interface Options {
  readonly of?: unknown;
  readonly key?: unknown;
  readonly compare?: unknown;
  readonly last?: boolean;
  readonly missing?: Missing;
  readonly signal?: Signal;
}

/** A public reduction, which applies the options to the few items that the database has sent. */
type Finish = (items: never[], options: object) => Promise<unknown>;

/** The rows of a query, as a collection that asks its database. */
export class SqlSource<T> implements AsyncIterable<T> {
  // Every option and every hook, so that no call can scan for a column that does not exist.
  static readonly [protocol.accepts]: readonly string[] = [...EVERY_OPTION, "signal"];

  readonly #engine: Engine;

  constructor(engine: Engine) {
    this.#engine = engine;
    allowProxies(this);
  }

  [Symbol.asyncIterator](): AsyncGenerator<T> {
    return bindGenerator(unwrap(this).#rows());
  }

  async *#rows(): AsyncGenerator<T> {
    // The query's type says what its rows are.
    yield* (await this.#engine.describe()).scan() as AsyncIterable<T>;
  }

  [protocol.len](): Promise<number> {
    return unwrap(this).#engine.count();
  }

  [protocol.min](options: Options): Promise<unknown> {
    return unwrap(this).#choose("min", options, ["low"], min);
  }

  [protocol.max](options: Options): Promise<unknown> {
    return unwrap(this).#choose("max", options, ["high"], max);
  }

  [protocol.minmax](options: Options): Promise<unknown> {
    return unwrap(this).#choose("minmax", options, ["low", "high"], minmax);
  }

  [protocol.nsmallest](n: number, options: Options): Promise<unknown> {
    return unwrap(this).#choose(
      "nsmallest",
      options,
      ["low"],
      (...args) => nsmallest(n, ...args),
      n,
    );
  }

  [protocol.nlargest](n: number, options: Options): Promise<unknown> {
    return unwrap(this).#choose(
      "nlargest",
      options,
      ["high"],
      (...args) => nlargest(n, ...args),
      n,
    );
  }

  [protocol.sum](options: Options): Promise<unknown> {
    return unwrap(this).#onColumn("sum", options, async (table, column) => {
      const terms = await table.total(column, options.missing);
      return terms ? finishWith("sum", sum, asRows(terms, column), column, options) : DECLINE;
    });
  }

  [protocol.any](options: Options): Promise<unknown> {
    return unwrap(this).#seek("any", options, true);
  }

  [protocol.all](options: Options): Promise<unknown> {
    return unwrap(this).#seek("all", options, false);
  }

  [protocol.argmin](options: Options): Promise<unknown> {
    return unwrap(this).#onColumn("argmin", options);
  }

  [protocol.argmax](options: Options): Promise<unknown> {
    return unwrap(this).#onColumn("argmax", options);
  }

  [protocol.product](options: Options): Promise<unknown> {
    return unwrap(this).#onColumn("product", options);
  }

  [protocol.sorted](options: Options): Promise<unknown> {
    return unwrap(this).#onColumn("sorted", options);
  }

  /** Checks the column that a call names, and answers from it if it alone decides. */
  async #onColumn(
    name: string,
    { of, key, compare, missing, signal }: Options,
    answer?: (table: Table, column: Column) => Promise<unknown>,
  ): Promise<unknown> {
    const names = selectorsOf(of ?? key).filter(
      (each) => each !== undefined && typeof each !== "function",
    );
    if (names.length === 0) return DECLINE;
    const table = await this.#engine.describe();
    if (signal?.aborted) throw signal.reason;
    const [column] = names.map((selector) => findColumn(name, table.columns, selector));
    if (Array.isArray(key) || isPlacing(missing)) return DECLINE;
    if (!answer || compare || (of !== undefined && key !== undefined)) return DECLINE;
    return answer(table, column);
  }

  /** `n` is given for a list of the leading items. */
  #choose(
    name: string,
    options: Options,
    ends: End[],
    finish: Finish,
    n?: number,
  ): Promise<unknown> {
    const { key, last, missing } = options;
    const wholeRows = key !== undefined;
    return this.#onColumn(name, options, async (table, column) => {
      // Only a scan knows which of several tied rows is the last.
      if (last && wholeRows) return DECLINE;
      if (n !== undefined && n > MAX_COLLECTED) {
        if (missing !== "skip") checkCollected(name, await this.#engine.count());
        return DECLINE;
      }
      const values = wholeRows || n !== undefined ? undefined : await table.ends?.(column);
      const rows = values
        ? asRows(values, column)
        : await findCandidates(table, column, { ends, count: n ?? 1, wholeRows, missing });
      return rows ? finishWith(name, finish, rows, column, options) : DECLINE;
    });
  }

  /** Looks for one row that decides: a truthy one for `any`, a falsy one for `all`. */
  #seek(name: string, options: Options, decider: boolean): Promise<unknown> {
    return this.#onColumn(name, options, async (table, column) => {
      if (!column.kind) return DECLINE;
      const v = cell(column);
      const truthy = column.kind.truthy(v);
      // postgres_fdw would not send `is not true` to a shard.
      const decides = decider ? truthy : sql`${v} is null or not (${truthy})`;
      const found = await table.run(sql`select 1 as found from ${ROWS} where ${decides} limit 1`);
      return found.length > 0 === decider;
    });
  }
}

function asRows(values: unknown[], { name }: Column): Row[] {
  return values.map((value) => ({ [name]: value }));
}

/** Missing values are refused here, since a position among these few rows would mislead. */
function finishWith(
  name: string,
  finish: Finish,
  rows: Row[],
  column: Column,
  options: Options,
): Promise<unknown> {
  const present = rows.filter((row) => isPresent(row[column.name], options.missing, { name }));
  // The options were checked against the caller's row type, which is not known here.
  return finish(present as never[], options);
}
