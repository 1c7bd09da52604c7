import * as reductions from "shortfold/async";
import { beforeAll, describe, expect, test } from "vitest";
import { fill, useCluster } from "./support/cluster.js";
import { connect, type Database, everything, type Query, sharded } from "./support/connect.js";

const NUMBERS = ["units", "big", "price", "weight", "ratio"];
const COLUMNS = [...NUMBERS, "label", "paid", "placed"];

/** Changes to a full table. Its fractions are binary, so that the engine's sums are exact. */
const TABLES = {
  "full shards": "",
  "an empty shard": "delete from orders where region = 'east'",
  "two empty shards": "delete from orders",
  "one NULL": `update orders set ${setAll(COLUMNS, "null")} where id = 8`,
  "a shard of NULLs": `update orders set ${setAll(COLUMNS, "null")} where region = 'east'`,
  "only NULLs": `update orders set ${setAll(COLUMNS, "null")}`,
  "one NaN": `update orders set ${setAll(["price", "weight", "ratio"], "'NaN'")} where id = 7`,
  "NaN on one shard and NULL on the other": `
    update orders set ${setAll(["price", "weight", "ratio"], "'NaN'")} where region = 'east';
    update orders set ${setAll(COLUMNS, "null")} where id = 8`,
  "opposite infinities": `
    update orders set ${setAll(["weight", "ratio"], "'Infinity'")} where id = 7;
    update orders set ${setAll(["weight", "ratio"], "'-Infinity'")} where id = 8`,
  "the limits of the integers": `
    update orders set units = 2147483647, big = 9223372036854775807 where id <= 4;
    update orders set units = -2147483648, big = -9223372036854775808 where id = 5`,
};

const QUERIES: Record<string, Query> = {
  "the whole table": everything,
  "a filter": (db) => everything(db).where("id", ">", 6).where("id", "<", 20),
  "one region": (db) => everything(db).where("region", "=", "west"),
  "no rows": (db) => everything(db).where("id", "<", 0),
  "a limit": (db) => everything(db).orderBy("id").limit(9),
};

const cluster = useCluster();

function setAll(columns: string[], value: string) {
  return columns.map((column) => `${column} = ${value}`).join(", ");
}

function* calls(): Generator<[name: string, options?: object]> {
  yield ["len"];
  for (const of of ["units", "weight", "paid"]) {
    yield ["any", { of }];
    yield ["all", { of }];
  }
  for (const missing of [undefined, "skip", "throw"]) {
    for (const of of NUMBERS) yield ["sum", { of, missing }];
    for (const of of COLUMNS) {
      for (const name of ["min", "max", "minmax"]) yield [name, { of, missing }];
    }
  }
  yield ["sum", { of: "units", initial: 10 }];
  yield ["sum", { of: "big", initial: 10n }];
  yield ["max", { of: "units", default: "none", missing: "skip" }];
}

/** The rows in an array, with the values of the columns that `pg` hands over as text. */
async function fetchRows(db: Database, query: Query) {
  return (await query(db).execute()).map((row: any) => ({
    ...row,
    big: row.big === null ? null : BigInt(row.big),
    price: row.price === null ? null : Number(row.price),
  }));
}

function outcome(answer: Promise<unknown>) {
  return answer.then(
    (value) => ({ value }),
    (error) => ({ error: error.name }),
  );
}

describe.each(Object.entries(TABLES))("with %s", (_, change) => {
  beforeAll(async () => {
    await fill(cluster, 15);
    await cluster.coordinator.query(change);
  });

  test.each(Object.entries(QUERIES))("the answers for %s are the scan's", async (_, query) => {
    const { db } = connect(cluster);
    const rows = await fetchRows(db, query);
    const orders = sharded(db, query);
    for (const [name, options] of calls()) {
      const reduce = (source: unknown) =>
        outcome((reductions as any)[name](...(options ? [source, options] : [source])));
      const label = `${name} ${Object.entries(options ?? {}).join(" ")}`;
      expect.soft(await reduce(orders), label).toEqual(await reduce(rows));
    }
  });

  test.each([undefined, "region", "tag", ["paid", "tier"]])(
    "the statistics by %s are the scan's",
    async (by) => {
      const { db } = connect(cluster);
      const rows = await fetchRows(db, everything);
      for (const of of NUMBERS) {
        for (const missing of [undefined, "skip"]) {
          const options = { of, missing, default: "none" };
          const plan = (r: any) => ({
            size: r.len(),
            count: r.count({ of }),
            ...["sum", "mean", "minmax", "median"].map((name) => r[name](options)),
            variance: r.variance(options),
            stdev: r.stdev({ ...options, population: true }),
          });
          // A spread of floats is the engine's own.
          const isFloat = of === "weight" || of === "ratio";
          const round = (x: unknown) => (isFloat && typeof x === "number" ? x.toPrecision(12) : x);
          const rounded = (summary: any) => ({
            ...summary,
            variance: round(summary.variance),
            stdev: round(summary.stdev),
          });
          const summaries = async (source: any) => {
            if (!by) return rounded(await reductions.summarize(source, plan));
            const groups = await reductions.summarizeBy(source, by, plan);
            return Object.fromEntries(
              [...groups].map(([key, summary]) => [JSON.stringify(key), rounded(summary)]),
            );
          };
          expect
            .soft(await outcome(summaries(sharded(db))), `${of} ${missing}`)
            .toEqual(await outcome(summaries(rows)));
        }
      }
    },
  );

  test.each(COLUMNS)("the top rows by %s have the scan's keys", async (key) => {
    const { db } = connect(cluster);
    const rows: any[] = await fetchRows(db, everything);
    const keyOf = ({ id }: any) => rows.find((row) => row.id === id)[key];
    for (const top of [reductions.nsmallest, reductions.nlargest]) {
      for (const missing of [undefined, "skip"] as const) {
        const keys = (source: any[]) =>
          outcome(top(4, source, { key, missing }).then((found) => found.map(keyOf)));
        expect.soft(await keys(sharded(db))).toEqual(await keys(rows));
      }
    }
  });
});
