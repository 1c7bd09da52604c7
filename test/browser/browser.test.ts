import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "./chromium.js";
import { serve } from "./server.js";

const POLICIES = [
  { policy: undefined, route: "vector" },
  { policy: "script-src 'self' 'wasm-unsafe-eval'", route: "vector" },
  { policy: "script-src 'self'", route: "scan" },
];

const PLACES = [
  { place: "page", realm: "Window" },
  { place: "worker", realm: "DedicatedWorkerGlobalScope" },
];

const ANSWERS = {
  min: "1",
  max: "100",
  minmax: "1,100",
  argmin: "50002",
  argmax: "40000",
  sum: "250106",
  any: "true",
  all: "true",
};

let browser: Browser;

beforeAll(async () => {
  browser = await launchChromium();
});

afterAll(() => browser?.close());

async function reportOf(url: string) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  await page.goto(url);
  const report = await page.evaluate(() => globalThis.report);
  expect(errors).toEqual([]);
  return report;
}

describe.each(POLICIES)("with the Content-Security-Policy $policy", ({ policy, route }) => {
  test.each(PLACES)(`a $place gets the answers by the ${route} route`, async ({ place, realm }) => {
    const arrays = Array(11).fill({ kind: expect.any(String), routes: [route], answers: ANSWERS });
    expect(await reportOf(`${await serve(policy)}/index.html?${place}`)).toEqual({
      realm,
      copied: arrays,
      allocated: arrays,
      allocatedBytes: 65536,
      others: { exactSum: 1, nan: Number.NaN, stream: 99, tensor: [999, 1999], adapter: 7 },
    });
  });
});
