// 200,000 real flights (US Department of Transportation, by way of vega-datasets).
import { readFileSync } from "node:fs";
import { explain, max, min, nlargest, protocol, range, sum } from "shortfold";
import { show } from "./show.js";

interface Flight {
  delay: number;
  distance: number;
}

const file = new URL("../data/flights-200k.json", import.meta.resolve("vega-datasets"));
const flights: Flight[] = JSON.parse(readFileSync(file, "utf8"));
const delays = Int16Array.from(flights, (flight) => flight.delay);

// A typed array goes to the SIMD kernels.
show("min(delays)", () => min(delays), explain("min", delays), loopMin);
show("max(delays)", () => max(delays), explain("max", delays), loopMax);
show("sum(delays)", () => sum(delays), explain("sum", delays), loopSum);

// Objects are scanned once, with only about five of them held at a time.
show(
  'nlargest(5, flights, { of: "delay" })',
  () => nlargest(5, flights, { of: "delay" }),
  explain("nlargest", 5, flights, { of: "delay" }),
  loopTopFive,
);

// A class that knows its answer gives it through a hook. It need not even be iterable.
class DelayLog {
  #worst: number | undefined;

  record(delay: number): void {
    this.#worst = Math.max(this.#worst ?? delay, delay);
  }

  [protocol.max](): number | undefined {
    return this.#worst;
  }
}

const log = new DelayLog();
for (const delay of delays) log.record(delay);
show("max(log)", () => max(log), explain("max", log), loopMax);

// So does a range, which is too long here for any loop.
show("max(range(1e12))", () => max(range(1e12)), explain("max", range(1e12)));

function loopMin(): number {
  let least = delays[0];
  for (let i = 1; i < delays.length; i++) if (delays[i] < least) least = delays[i];
  return least;
}

function loopMax(): number {
  let greatest = delays[0];
  for (let i = 1; i < delays.length; i++) if (delays[i] > greatest) greatest = delays[i];
  return greatest;
}

function loopSum(): number {
  let total = 0;
  for (let i = 0; i < delays.length; i++) total += delays[i];
  return total;
}

function loopTopFive(): number[] {
  let top: number[] = [];
  for (let i = 0; i < flights.length; i++) {
    const { delay } = flights[i];
    if (top.length < 5 || delay > top[4]) top = [...top, delay].sort((a, b) => b - a).slice(0, 5);
  }
  return top;
}
