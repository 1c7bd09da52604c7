import type pg from "pg";

/** What one shard was asked, and how many of its rows the coordinator read. */
export type Fetch = { shard: string; sql: string; rows: number };

/** Explains each query that the pool is sent, on the same connection and just before it runs. */
export function recordFetches(pool: pg.Pool) {
  const fetches: Fetch[] = [];
  pool.on("connect", (client: any) => {
    const send = client.query.bind(client);
    async function explainAndSend(sql: string, values: unknown[]) {
      const { rows } = await send(`explain (analyze, verbose, format json) ${sql}`, values);
      fetches.push(...fetchesOf(rows[0]["QUERY PLAN"][0].Plan));
      return send(sql, values);
    }
    client.query = (sql: unknown, values: unknown[], callback: unknown) =>
      typeof sql === "string" && /^\s*(select|with|\()/i.test(sql) && !callback
        ? explainAndSend(sql, values)
        : send(sql, values, callback);
  });
  return fetches;
}

function fetchesOf(node: any): Fetch[] {
  if (node["Node Type"] !== "Foreign Scan") return (node.Plans ?? []).flatMap(fetchesOf);
  if (node["Actual Loops"] === 0) return [];
  const [, shard] = /orders_([a-z]+)/.exec(node["Relation Name"] ?? node.Relations) ?? [];
  const rows = (node["Actual Rows"] + (node["Rows Removed by Filter"] ?? 0)) * node["Actual Loops"];
  return [{ shard, sql: node["Remote SQL"], rows }];
}
