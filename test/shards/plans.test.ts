import { all, any, len, max, min, minmax, nlargest, sum } from "shortfold/async";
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

describe.each<[string, Query, string[]]>([
  ["the whole table", everything, REGIONS],
  ["a filter", (db) => everything(db).where("units", ">", 0), REGIONS],
  ["one region", (db) => everything(db).where("region", "=", "west"), ["west"]],
])("the shards do the work for %s", (_, query, shards) => {
  test("len", async () => {
    expectOnShards(await fetchesFor((orders) => len(orders), query), /count\(/, shards);
  });

  describe.each([undefined, "skip"])("with missing: %s", (missing) => {
    test.each(NUMBERS)("sum of %s", async (of) => {
      const fetches = await fetchesFor((orders) => sum(orders, { of, missing }), query);
      expectOnShards(fetches, /sum\(/, shards);
    });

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

test("the plans do show rows that travel, as for a plain sum", async () => {
  const { db, pool } = connect(cluster);
  const fetches = recordFetches(pool);
  await db.selectFrom("orders").select(db.fn.sum("units").as("total")).execute();
  expect(fetches).toMatchObject(REGIONS.map((shard) => ({ shard, rows: ROWS })));
});
