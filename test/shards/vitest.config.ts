import { defineConfig } from "vitest/config";
import base from "../../vitest.config.js";

export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ["test/shards/*.test.ts"],
    exclude: [],
    fileParallelism: false,
    // The servers last as long as the process that started them, and a fork can outlive Vitest.
    pool: "threads",
  },
});
