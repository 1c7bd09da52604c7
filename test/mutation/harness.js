// The part of Vitest that the core's tests use and that needs a Vitest worker. `expect` and the
// spies are the real ones. A test that needs more fails Stryker's first run, before any mutant.
import { chai, expect, vi } from "vitest";

let path = [];
let collected = [];
let cleanups = [];

chai.Assertion.addMethod("toMatchInlineSnapshot", function (snapshot) {
  expect(`"${chai.util.flag(this, "object")}"`).toBe(snapshot.trim().replace(/^ +/gm, ""));
});

function withEach(define) {
  define.each = (rows) => (title, body) => {
    rows.forEach((row, i) => {
      const args = rows.every(Array.isArray) ? row : [row];
      const label = typeof args[0] === "string" ? args[0] : (args[0]?.name ?? `row ${i}`);
      define(title.replace(/%\w|\$name/, label), () => body(...args));
    });
  };
  return define;
}

/** What a test file gets from "vitest". */
export const harness = {
  expect,
  vi: { ...vi, resetModules() {} },
  onTestFinished: (cleanup) => cleanups.unshift(cleanup),
  test: withEach((title, body) => collected.push({ name: [...path, title].join(" "), body })),
  describe: withEach((title, body) => {
    path.push(title);
    body();
    path.pop();
  }),
};

/** The tests that `load` defines. */
export async function collect(load) {
  path = [];
  collected = [];
  await load();
  return collected;
}

/** Runs a test, and returns the message of its failure if it fails. */
export async function failureOf({ body }) {
  cleanups = [];
  // Selection draws samples, and chance must kill no mutant.
  let state = 1;
  Math.random = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  const failures = [];
  const note = (error) => failures.push(String(error).slice(0, 200));
  await Promise.resolve()
    .then(() => body())
    .catch(note);
  for (const cleanup of cleanups) await Promise.resolve().then(cleanup).catch(note);
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  return failures[0];
}
