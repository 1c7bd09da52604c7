// A test runner for Stryker. Its Vitest runner starts a thread and loads every module again for
// each mutant, which costs far more than the tests do. This one compiles each test file once.
import { resolve } from "node:path";
import { declareClassPlugin, PluginKind } from "@stryker-mutator/api/plugin";
import { DryRunStatus, MutantRunStatus, TestStatus } from "@stryker-mutator/api/test-runner";
import fc from "fast-check";
import { bundle } from "./bundle.js";
import { collect, failureOf, harness } from "./harness.js";
import { FILES, LEFT_OUT, PROPERTIES } from "./suite.js";

const MAX_MUTANTS = 10_000;

class BundledRunner {
  #modules = { vitest: harness };
  #files = new Map();
  #library;

  capabilities() {
    return { reloadEnvironment: true };
  }

  async init() {
    fc.configureGlobal(PROPERTIES);
    this.#library = await bundle("src/index.ts", this.#modules, "cjs");
    for (const file of FILES) this.#files.set(file, await bundle(file, this.#modules));
  }

  /** Runs every test without a mutant, and notes which mutants each one reaches. */
  async dryRun() {
    const probe = { active: -1, reach: undefined, hits: new Float64Array(MAX_MUTANTS) };
    const mutantCoverage = { static: {}, perTest: {} };
    const tests = [];
    for (const file of FILES) {
      const loaded = await this.#load(file, probe);
      moveHits(probe, mutantCoverage.static);
      for (const test of loaded) {
        const start = performance.now();
        const failureMessage = await failureOf(test);
        const timeSpentMs = performance.now() - start;
        const status = failureMessage === undefined ? TestStatus.Success : TestStatus.Failed;
        const { id, name } = test;
        tests.push({ id, name, fileName: resolve(file), status, failureMessage, timeSpentMs });
        mutantCoverage.perTest[id] = moveHits(probe, {});
      }
    }
    return { status: DryRunStatus.Complete, tests, mutantCoverage };
  }

  /** Runs the tests that reach a mutant, until one fails. */
  async mutantRun({ activeMutant, testFilter, hitLimit = Infinity }) {
    let reached = 0;
    const reach = () => {
      if (++reached > hitLimit) throw new Error("the mutant runs in a loop");
      return true;
    };
    const probe = { active: Number(activeMutant.id), reach, hits: undefined };
    const wanted = testFilter && new Set(testFilter);
    let nrOfTests = 0;
    const caught = (failureMessage, ...killedBy) =>
      reached > hitLimit
        ? { status: MutantRunStatus.Timeout, reason: "Hit limit reached" }
        : { status: MutantRunStatus.Killed, failureMessage, killedBy, nrOfTests };
    for (const file of FILES) {
      if (testFilter && !testFilter.some((id) => id.startsWith(file))) continue;
      let loaded;
      try {
        loaded = await this.#load(file, probe);
      } catch (error) {
        return caught(`${file} does not load: ${error}`);
      }
      for (const test of loaded) {
        if (wanted && !wanted.has(test.id)) continue;
        nrOfTests++;
        const failure = await failureOf(test);
        if (failure !== undefined) return caught(failure, test.id);
      }
    }
    return { status: MutantRunStatus.Survived, nrOfTests };
  }

  async #load(file, probe) {
    const freshLibrary = () => this.#library(this.#modules, probe);
    const tests = await collect(() => this.#files.get(file)(this.#modules, probe, freshLibrary));
    return tests
      .map((test, index) => ({ ...test, id: `${file}#${index}` }))
      .filter(({ name }) => !LEFT_OUT.test(name));
  }
}

function moveHits({ hits }, counts) {
  for (let id = 0; id < hits.length; id++) {
    if (hits[id] > 0) counts[id] = (counts[id] ?? 0) + hits[id];
  }
  hits.fill(0);
  return counts;
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, "bundled", BundledRunner)];
