import fc from "fast-check";

// One seed makes a failure repeat on every machine. Set SEED to explore other cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1), numRuns: 200 });
