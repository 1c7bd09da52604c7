import { defineConfig } from "vitest/config";
import base from "../../vitest.config.js";

export default defineConfig({
  // An install fetches the development dependencies and builds the package.
  test: { ...base.test, include: ["test/install/*.test.ts"], exclude: [], hookTimeout: 600_000 },
});
