// A test runner for Stryker. Its Vitest runner starts a thread and loads every module again for
// each mutant, which costs far more than the tests do. This one compiles each test file once.
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { declareClassPlugin, PluginKind } from "@stryker-mutator/api/plugin";
import { DryRunStatus, MutantRunStatus, TestStatus } from "@stryker-mutator/api/test-runner";
import fc from "fast-check";
import { bundle } from "./bundle.js";
import { collect, failureOf, harness } from "./harness.js";
import { now, Probe } from "./probe.js";
import { fileOf, Schedule } from "./schedule.js";
import { FILES, LEFT_OUT, PROPERTIES } from "./suite.js";

/** In Stryker's sandbox. One process makes the dry run, and all need what it has measured. */
const COSTS = "costs.json";

/** The processor time after which a test that usually takes `cost` is in an endless loop. */
const patienceFor = (cost) => 2000 + 20 * cost;

class BundledRunner {
  #modules = { vitest: harness };
  #files = new Map();
  #library;
  #schedule;

  capabilities() {
    return { reloadEnvironment: true };
  }

  async init() {
    fc.configureGlobal(PROPERTIES);
    this.#library = await bundle("src/index.ts", this.#modules, "cjs");
    for (const file of FILES) this.#files.set(file, await bundle(file, this.#modules));
  }

  /** Runs every test without a mutant, and notes its cost and which mutants it reaches. */
  async dryRun() {
    const probe = Probe.counting();
    const mutantCoverage = { static: {}, perTest: {} };
    const tests = [];
    for (const file of FILES) {
      const loaded = await this.#load(file, probe);
      probe.moveHits(mutantCoverage.static);
      for (const [id, test] of loaded) {
        const [start, startOnWall] = [now(), performance.now()];
        const failureMessage = await failureOf(test);
        // The first counts the compiler's threads too, and the second other processes.
        const timeSpentMs = Math.min(now() - start, performance.now() - startOnWall);
        const status = failureMessage === undefined ? TestStatus.Success : TestStatus.Failed;
        const { name } = test;
        tests.push({ id, name, fileName: resolve(file), status, failureMessage, timeSpentMs });
        mutantCoverage.perTest[id] = probe.moveHits({});
      }
    }
    const costs = Object.fromEntries(tests.map(({ id, timeSpentMs }) => [id, timeSpentMs]));
    writeFileSync(COSTS, JSON.stringify(costs));
    return { status: DryRunStatus.Complete, tests, mutantCoverage };
  }

  /** Runs the tests that reach a mutant, until one fails. */
  async mutantRun({ activeMutant, testFilter, hitLimit }) {
    this.#schedule ??= new Schedule(JSON.parse(readFileSync(COSTS, "utf8")));
    const ids = this.#schedule.choose(activeMutant.fileName, testFilter);
    const probe = new Probe(Number(activeMutant.id), hitLimit);
    const { ran, failure } = await this.#run(ids, probe);
    const nrOfTests = ran.length;
    if (failure === undefined) return { status: MutantRunStatus.Survived, nrOfTests };
    const killer = ran.at(-1);
    // The tests of a file share its state, and here they run in an order of their own.
    const neighbours = ran.filter((id) => fileOf(id) === fileOf(killer));
    const control = await this.#run(neighbours, new Probe());
    if (control.failure !== undefined) {
      const errorMessage = `${control.ran.at(-1)} fails with no mutant too: ${control.failure}`;
      return { status: MutantRunStatus.Error, errorMessage };
    }
    this.#schedule.noteKiller(killer);
    if (probe.loop) return { status: MutantRunStatus.Timeout, reason: probe.loop };
    return {
      status: MutantRunStatus.Killed,
      failureMessage: failure,
      killedBy: [killer],
      nrOfTests,
    };
  }

  /** Runs tests up to the first that fails, each file's on a fresh copy of the library. */
  async #run(ids, probe) {
    const loaded = new Map();
    const ran = [];
    for (const id of ids) {
      const file = fileOf(id);
      ran.push(id);
      probe.deadline = now() + patienceFor(this.#schedule.costs[id]);
      try {
        if (!loaded.has(file)) loaded.set(file, await this.#load(file, probe));
      } catch (error) {
        return { ran, failure: `${file} does not load: ${error}` };
      }
      const test = loaded.get(file).get(id);
      const failure = test && (await failureOf(test));
      if (failure !== undefined) return { ran, failure };
    }
    return { ran };
  }

  /** A file's tests, by their ids. */
  async #load(file, probe) {
    const freshLibrary = () => this.#library(this.#modules, probe);
    const tests = await collect(() => this.#files.get(file)(this.#modules, probe, freshLibrary));
    const entries = tests.map((test, index) => [`${file}#${index}`, test]);
    return new Map(entries.filter(([, { name }]) => !LEFT_OUT.test(name)));
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, "bundled", BundledRunner)];
