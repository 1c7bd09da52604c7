import * as kysely from "kysely";
import { expect, test } from "vitest";

test("this run has the Kysely that it is named for", () => {
  expect("PGliteDialect" in kysely).toBe(process.env.KYSELY_VERSION === "0.29");
});
