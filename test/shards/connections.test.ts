import { sql } from "kysely";
import { any, len, max, sum } from "shortfold/async";
import { beforeAll, expect, test, vi } from "vitest";
import { fill, useCluster } from "./support/cluster.js";
import { connect, everything, expectReleased, sharded } from "./support/connect.js";

const ROWS = 20_000;
const TOTAL = 2 * ROWS;
const SUM_OF_IDS = (TOTAL * (TOTAL + 1)) / 2;

const cluster = useCluster();
beforeAll(() => fill(cluster, ROWS));

test("a transaction's calls see its writes to both shards, until it rolls back", async () => {
  const { db } = connect(cluster);
  const transaction = await db.startTransaction().execute();
  try {
    const added = [
      { id: -1, region: "east" },
      { id: 1e6, region: "west" },
    ];
    await transaction.insertInto("orders").values(added).execute();
    const orders = sharded(transaction);
    expect(await len(orders)).toBe(TOTAL + 2);
    expect(await max(orders, { of: "id" })).toBe(1e6);
    expect(await sum(orders, { of: "id" })).toBe(SUM_OF_IDS + 1e6 - 1);
    expect(await sum(orders, { of: (row: any) => row.id })).toBe(SUM_OF_IDS + 1e6 - 1);
  } finally {
    await transaction.rollback().execute();
  }
  expect(await len(sharded(db))).toBe(TOTAL);
});

test("a transaction keeps its snapshot of each shard", async () => {
  const { db } = connect(cluster);
  const [east] = cluster.shards;
  try {
    await db.transaction().execute(async (transaction) => {
      expect(await len(sharded(transaction))).toBe(TOTAL);
      await east.query("insert into orders (id, region) values (0, 'east')");
      expect(await len(sharded(transaction))).toBe(TOTAL);
    });
    expect(await len(sharded(db))).toBe(TOTAL + 1);
  } finally {
    await east.query("delete from orders where id = 0");
  }
});

test("a scan streams: its first row comes while the query holds the connection", async () => {
  const { db, pool } = connect(cluster);
  let idleAtFirstRow: number | undefined;
  function id(row: any) {
    idleAtFirstRow ??= pool.idleCount;
    return row.id;
  }
  expect(await sum(sharded(db), { of: id })).toBe(SUM_OF_IDS);
  expect(idleAtFirstRow).toBe(0);
});

test("a dialect without a cursor still scans", async () => {
  const { db } = connect(cluster, { cursor: undefined });
  expect(await sum(sharded(db), { of: (row: any) => row.id })).toBe(SUM_OF_IDS);
});

test("an early answer and a callback's error release the connection", async () => {
  const { db, pool } = connect(cluster);
  expect(await any(sharded(db), (row: any) => row.id > 0)).toBe(true);
  await expectReleased(pool);
  const failure = new Error("refused");
  await expect(max(sharded(db), { key: () => Promise.reject(failure) })).rejects.toBe(failure);
});

test("an abort in the middle of a scan releases the connection", async () => {
  const controller = new AbortController();
  function abortMidway(row: any) {
    if (row.id > ROWS) controller.abort();
    return row.id;
  }
  const total = sum(sharded(connect(cluster).db), { of: abortMidway, signal: controller.signal });
  await expect(total).rejects.toHaveProperty("name", "AbortError");
});

test.each([
  ["a pushed-down call", "id"],
  ["a scan", (row: any) => row.id],
])("an abort while the server holds up %s releases the connection", async (_, of) => {
  const { db } = connect(cluster);
  const controller = new AbortController();
  const waiting = () => cluster.coordinator.query("select from pg_locks where not granted");
  await connect(cluster)
    .db.transaction()
    .execute(async (blocker) => {
      await sql`lock table only orders`.execute(blocker);
      const total = sum(sharded(db), { of, signal: controller.signal });
      await vi.waitFor(async () => expect(await waiting()).toHaveLength(1), 10_000);
      controller.abort();
      await expect(total).rejects.toHaveProperty("name", "AbortError");
    });
});

test("an unknown column or shard key is an error, never an answer", async () => {
  const { db } = connect(cluster);
  await expect(sum(sharded(db), { of: "typo" })).rejects.toThrow(/typo/);
  const withoutKey = sharded(db, (db) => everything(db).clearSelect().select("id"));
  await expect(len(withoutKey)).rejects.toThrow(/region/);
});
