// Real flights (US Department of Transportation) and weather (NOAA), by way of vega-datasets.
import { readFileSync } from "node:fs";
import { nlargest, parseNumber, rolling, summarizeBy } from "shortfold";

const DAY = 86_400_000;

function readData(name: string): string {
  return readFileSync(new URL(`../data/${name}`, import.meta.resolve("vega-datasets")), "utf8");
}

const rounded = (value: number): number => Math.round(10 * value) / 10;

const flights: { origin: string; delay: number }[] = JSON.parse(readData("flights-20k.json"));
const airports = summarizeBy(flights, "origin", (r) => ({
  flights: r.len(),
  mean: r.mean({ of: "delay" }),
  median: r.median({ of: "delay" }),
  worst: r.max({ of: "delay" }),
}));
const busiest = nlargest(5, airports, { key: ([, summary]) => summary.flights });

console.log(`Minutes of delay at the five busiest of ${airports.size} airports`);
console.table(
  Object.fromEntries(
    busiest.map(([origin, summary]) => [origin, { ...summary, mean: rounded(summary.mean) }]),
  ),
);

const [, ...lines] = readData("seattle-weather.csv").trim().split("\n");
const days = lines.map((line) => {
  const [date, rain, high] = line.split(",");
  return { date, rain: parseNumber(rain), high: parseNumber(high) };
});
const weeks = rolling(
  days,
  7 * DAY,
  (r) => ({
    end: r.max({ of: "date" }),
    "rain, mm": r.sum({ of: "rain" }),
    "wettest day": r.max({ of: "rain" }),
    "warmest, °C": r.max({ of: "high" }),
  }),
  { over: (day) => new Date(day.date) },
);
const years = summarizeBy(
  weeks,
  (week) => week.end.slice(0, 4),
  (r) => r.max({ key: "rain, mm" }),
);

console.log("\nThe wettest seven days of each year in Seattle");
console.table(
  Object.fromEntries(
    Array.from(years, ([year, week]) => [year, { ...week, "rain, mm": rounded(week["rain, mm"]) }]),
  ),
);
