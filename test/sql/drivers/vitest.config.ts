// Runs the SQL tests through each driver, on each Kysely. Kysely 0.29 and two of the drivers need a
// newer Node.js, so `npm run test:drivers` starts this on Node.js 24.
import { resolve } from "node:path";
import { defineConfig } from "vitest/config";
import base from "../../../vitest.config.js";

const KYSELY = {
  "0.28": resolve("node_modules/kysely/dist/esm/index.js"),
  "0.29": resolve("test/install/toolchains/node_modules/kysely-0.29/dist/index.js"),
};

const DRIVERS = {
  pg: "postgres",
  PGlite: "postgres",
  "node-sqlite3-wasm": "sqlite",
  "node:sqlite": "sqlite",
  "better-sqlite3": "sqlite",
};

const projects = Object.entries(KYSELY).flatMap(([version, kysely]) =>
  Object.entries(DRIVERS).map(([driver, engine]) => ({
    resolve: {
      alias: [...((base.resolve?.alias ?? []) as []), { find: /^kysely$/, replacement: kysely }],
    },
    test: {
      ...base.test,
      name: `${driver}, Kysely ${version}`,
      include: [`test/sql/${engine}.test.ts`, "test/sql/drivers/version.ts"],
      env: { SQL_DRIVER: driver, KYSELY_VERSION: version },
      // A server lasts as long as the process that started it, and a fork can outlive Vitest.
      pool: "threads",
    },
  })),
);

export default defineConfig({ test: { projects } });
