// `npm run test:mutation` re-runs only what has changed. To redo some files whatever has changed:
// npm run test:mutation -- --force --mutate src/engine/feed.ts,src/values/order.ts
export default {
  mutate: [
    "src/{values,protocol,kernels,sources,engine,reductions}/**/*.ts",
    "!src/**/{binaries,*.copies}.ts",
  ],
  thresholds: { high: 95, low: 90, break: 90 },
  plugins: ["./test/mutation/runner.js"],
  testRunner: "bundled",
  testRunnerNodeArgs: ["--max-old-space-size=2048", "--max-semi-space-size=64"],
  // Vitest keeps every spy and its calls for as long as the process lives.
  maxTestRunnerReuse: 300,
  coverageAnalysis: "perTest",
  concurrency: 2,
  // A timeout counts as a kill, so a busy machine must not cause one. The runner ends nearly all
  // endless loops far sooner, by processor time.
  timeoutMS: 120_000,
  dryRunTimeoutMinutes: 30,
  // No type is checked, so no file needs a comment that turns the checks off.
  disableTypeChecks: false,
  ignorePatterns: ["/*", "!/src", "!/test", "!/package.json"],
  incremental: true,
  incrementalFile: "reports/mutation/incremental.json",
  reporters: ["progress", "clear-text", "html"],
  clearTextReporter: { reportMutants: false, reportTests: false },
  warnings: { slow: false },
};
