import {
  all,
  any,
  count,
  len,
  max,
  mean,
  median,
  min,
  minmax,
  mode,
  nlargest,
  stdev,
  sum,
  summarize,
  summarizeBy,
} from "shortfold/async";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { fill, REGIONS, useCluster } from "./support/cluster.js";
import { connect, everything, sharded } from "./support/connect.js";

const ROWS = 20_000;
const CALLS: ((orders: any) => Promise<unknown>)[] = [
  (orders) => len(orders),
  (orders) => sum(orders, { of: "units", initial: 0 }),
  (orders) => min(orders, { of: "big", missing: "skip" }),
  (orders) => max(orders, { of: "weight", default: 0 }),
  (orders) => minmax(orders, { of: "price" }),
  (orders) => max(orders, { of: "label" }),
  (orders) => any(orders, { of: "paid" }),
  (orders) => all(orders, { of: "paid" }),
  (orders) => nlargest(3, orders, { key: "units" }),
  (orders) => count(orders, { of: "label" }),
  (orders) => mean(orders, { of: "price", default: 0 }),
  (orders) => stdev(orders, { of: "weight" }),
  (orders) => median(orders, { of: "units" }),
  (orders) => mode(orders, { of: "tier" }),
  (orders) => summarize(orders, (r: any) => ({ size: r.len(), spread: r.variance({ of: "big" }) })),
  (orders) => summarizeBy(orders, "region", (r: any) => r.mean({ of: "units" })),
  (orders) => sum(orders, { of: (row: any) => row.units }),
];

/** The driver's own error, with the SQLSTATE of a failed connection or a server shutting down. */
const LOST_SHARD = { code: expect.stringMatching(/^(08|57P)/) };

const cluster = useCluster();
beforeAll(() => fill(cluster, ROWS));

async function answers(orders: unknown) {
  const results = [];
  for (const call of CALLS) results.push(await call(orders));
  return results;
}

describe.each(REGIONS.map((region, i) => [region, i] as const))("with %s stopped", (region, i) => {
  test("every call rejects, and answers again once the shard is back", async () => {
    const orders = sharded(connect(cluster).db);
    const before = await answers(orders);
    await cluster.shards[i].stop();
    try {
      for (const call of CALLS) {
        await expect(call(orders)).rejects.toMatchObject(LOST_SHARD);
        await expect(call(sharded(connect(cluster).db))).rejects.toMatchObject(LOST_SHARD);
      }
    } finally {
      await cluster.shards[i].start();
    }
    expect(await answers(orders)).toEqual(before);
  });

  test("a query that needs only the other shard answers", async () => {
    await cluster.shards[i].stop();
    onTestFinished(() => cluster.shards[i].start());
    const others = sharded(connect(cluster).db, (db) =>
      everything(db).where("region", "<>", region),
    );
    expect(await len(others)).toBe(ROWS);
  });

  test("a scan that is under way rejects", async () => {
    onTestFinished(() => cluster.shards[i].start());
    let stopped: Promise<void> | undefined;
    async function stopThenRead(row: any) {
      stopped ??= cluster.shards[i].stop();
      await stopped;
      return row.units;
    }
    const total = sum(sharded(connect(cluster).db), { of: stopThenRead });
    await expect(total).rejects.toMatchObject(LOST_SHARD);
  });
});
