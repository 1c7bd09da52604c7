import { afterAll, beforeAll } from "vitest";
import { openSandbox, type Sandbox } from "./sandbox.js";
import { type Server, startServer } from "./server.js";

export const REGIONS = ["east", "west"];

const COLUMNS = `
  id int not null, region text not null, units int, big int8, price numeric,
  weight float8, ratio real, label text, paid boolean, placed timestamptz, tier int, tag text`;

export type Cluster = { coordinator: Server; shards: Server[] };

/** For the tests of one file: a coordinator whose table `orders` has a shard for each region. */
export function useCluster() {
  const cluster = { shards: [] as Server[] } as Cluster;
  let sandbox: Sandbox | undefined;

  beforeAll(async () => {
    sandbox = openSandbox();
    cluster.coordinator = await startServer(sandbox, "coordinator");
    await cluster.coordinator.query(`
      create extension postgres_fdw;
      create table orders (${COLUMNS}) partition by list (region);
      alter database postgres set enable_partitionwise_aggregate = on`);
    for (const region of REGIONS) {
      const shard = await startServer(sandbox, region);
      await attach(shard, cluster.coordinator);
      cluster.shards.push(shard);
    }
  });
  afterAll(() => sandbox?.close());
  return cluster;
}

async function attach(shard: Server, coordinator: Server) {
  const { name } = shard;
  const { host, port, database, user, password } = shard.address;
  await shard.query(`create table orders (${COLUMNS})`);
  await coordinator.query(`
    create server ${name} foreign data wrapper postgres_fdw
      options (host '${host}', port '${port}', dbname '${database}');
    create user mapping for current_user server ${name}
      options (user '${user}', password '${password}');
    create foreign table orders_${name} partition of orders for values in ('${name}')
      server ${name} options (table_name 'orders')`);
}

/** Gives each shard `count` orders with no missing value. Ids and units differ on every row. */
export async function fill({ coordinator, shards }: Cluster, count: number) {
  for (const [i, shard] of shards.entries()) {
    await shard.query(`
      truncate orders;
      insert into orders
      select n, '${shard.name}', n * 7919 % 100003 - 50000, 4611686018427387904 + n, n / 4.0,
        n / 8.0, n / 2.0, md5(n::text), n % 3 = 0, to_timestamp(n), n % 7, 'tag ' || n % 5
      from generate_series(${i + 1}, ${count * shards.length}, ${shards.length}) as n`);
  }
  await coordinator.query("analyze orders");
}
