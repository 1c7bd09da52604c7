import {
  all,
  any,
  count,
  len,
  max,
  mean,
  min,
  minmax,
  nlargest,
  stdev,
  sum,
  summarize,
  summarizeBy,
  variance,
} from "shortfold/async";
import { beforeAll, describe, expect, test } from "vitest";
import { fill, REGIONS, useCluster } from "./support/cluster.js";
import { connect, everything, type Query, sharded } from "./support/connect.js";
import { type Fetch, recordFetches } from "./support/plans.js";

const ROWS = 20_000;
const FEW = 20;
const NUMBERS = ["units", "big", "price", "weight", "ratio"];

const cluster = useCluster();
beforeAll(() => fill(cluster, ROWS));

async function fetchesFor(call: (orders: any) => Promise<unknown>, query = everything) {
  const { db, pool } = connect(cluster);
  const fetches = recordFetches(pool);
  await call(sharded(db, query));
  return fetches;
}

function expectOnShards(fetches: Fetch[], work: RegExp, shards = REGIONS) {
  const working = fetches.filter(({ sql }) => work.test(sql)).map(({ shard }) => shard);
  expect(fetches.filter(({ rows }) => rows > FEW)).toEqual([]);
  expect(new Set(working), JSON.stringify(fetches, null, 2)).toEqual(new Set(shards));
}

/** Every step that has partial aggregates, of every column of numbers. */
function planOfAll(missing: string | undefined) {
  return (r: any) => ({
    size: r.len(),
    latest: r.max({ of: "placed", missing }),
    ...NUMBERS.flatMap((of) => [
      r.count({ of }),
      ...["sum", "mean", "variance", "stdev", "min", "minmax"].map((name) =>
        r[name]({ of, missing }),
      ),
    ]),
  });
}

describe.each<[string, Query, string[]]>([
  ["the whole table", everything, REGIONS],
  ["a filter", (db) => everything(db).where("units", ">", 0), REGIONS],
  ["one region", (db) => everything(db).where("region", "=", "west"), ["west"]],
])("the shards do the work for %s", (_, query, shards) => {
  test("len", async () => {
    expectOnShards(await fetchesFor((orders) => len(orders), query), /count\(/, shards);
  });

  test.each([...NUMBERS, "label", "paid", "placed"])("count of %s", async (of) => {
    expectOnShards(await fetchesFor((orders) => count(orders, { of }), query), /count\(/, shards);
  });

  describe.each([undefined, "skip"])("with missing: %s", (missing) => {
    test.each(NUMBERS)("sum of %s", async (of) => {
      const fetches = await fetchesFor((orders) => sum(orders, { of, missing }), query);
      expectOnShards(fetches, /sum\(/, shards);
    });

    describe.each(Object.entries({ mean, variance, stdev }))("%s", (_, statistic) => {
      test.each(NUMBERS)("of %s", async (of) => {
        const fetches = await fetchesFor((orders) => statistic(orders, { of, missing }), query);
        expectOnShards(fetches, /sum\(|regr_sxx\(/, shards);
      });
    });

    test.each([undefined, "region", "paid", "tier", "tag", ["paid", "tag"]])(
      "a plan by %s",
      async (by) => {
        const plan = planOfAll(missing);
        const call = (orders: any) =>
          by ? summarizeBy(orders, by, plan) : summarize(orders, plan);
        const fetches = await fetchesFor(call, query);
        expectOnShards(fetches, /count\(.*regr_sxx\(.*GROUP BY/, shards);
        expect(fetches).toHaveLength(shards.length);
      },
    );

    describe.each(Object.entries({ min, max, minmax }))("%s", (_, extreme) => {
      test.each(NUMBERS)("of %s", async (of) => {
        const fetches = await fetchesFor((orders) => extreme(orders, { of, missing }), query);
        expectOnShards(fetches, /min\(|max\(|ORDER BY/, shards);
      });
    });
  });
});

test("the shards sort for the rows with the largest numbers", async () => {
  expectOnShards(await fetchesFor((orders) => max(orders, { key: "units" })), /ORDER BY/);
  expectOnShards(await fetchesFor((orders) => nlargest(5, orders, { key: "units" })), /ORDER BY/);
});

test("the shards look for the row that decides any and all", async () => {
  expectOnShards(await fetchesFor((orders) => all(orders, { of: "big" })), /WHERE/);
  const negative: Query = (db) => everything(db).where("id", "<", 0);
  expectOnShards(await fetchesFor((orders) => any(orders, { of: "big" }), negative), /big <> 0/);
});

test("each shard sends a row for each group, and the coordinator sends one in all", async () => {
  const { db, pool } = connect(cluster);
  const fetches = recordFetches(pool);
  const sizes: number[] = [];
  const counting = db.withPlugin({
    transformQuery: ({ node }) => node,
    transformResult: async ({ result }) => {
      sizes.push(result.rows.length);
      return result;
    },
  });
  expect((await summarizeBy(sharded(counting), "tag", planOfAll(undefined))).size).toBe(5);
  expect(fetches).toMatchObject(REGIONS.map((shard) => ({ shard, rows: 5 })));
  expect(sizes.at(-1)).toBe(5);
});

test("the plans do show rows that travel, as for a plain sum", async () => {
  const { db, pool } = connect(cluster);
  const fetches = recordFetches(pool);
  await db.selectFrom("orders").select(db.fn.sum("units").as("total")).execute();
  expect(fetches).toMatchObject(REGIONS.map((shard) => ({ shard, rows: ROWS })));
});
