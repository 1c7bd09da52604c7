// Sums, means and spreads, from aggregates that shards can compute.
import { sql } from "kysely";
import { dyadic, plus, roundQuotient, times } from "../../values/dyadic.js";
import { splitInteger } from "../../values/integers.js";
import { roundSpread, scatterOf } from "../../values/moments.js";
import type { Known, Read, Sql } from "../column.js";
import type { Merge } from "../part.js";
import type { Statement } from "../statement.js";
import { withoutNaN } from "../steps/step.js";
import type { Arithmetic } from "../table.js";
import type { PostgresKind, Summing } from "./kinds.js";

/** Fetches an aggregate of a column's values as text, which is empty for NULL. */
type Fetch = (aggregate: Sql, merge?: Merge) => Read<string>;

export function arithmeticOf(
  statement: Statement,
  column: Known<PostgresKind>,
): Arithmetic | undefined {
  const { summing, decode = Number, isCustom } = column.kind;
  if (!summing) return undefined;
  const fetch: Fetch = (aggregate, merge) => {
    const total = statement.totals.add(withoutNaN(column, aggregate), merge);
    const read = statement.selection.add(sql`${total}::text`);
    return (row) => String(read(row) ?? "");
  };
  const v = summing.term(column.cell);

  function terms(): Read<unknown[]> {
    const read = fetch(sql`sum(${v})`);
    return (row) => {
      const total = read(row);
      if (total === "") return [];
      if (summing?.as === "integer") return splitInteger(BigInt(total));
      // Opposite infinities make a NaN that is no missing value.
      return (total === "NaN" ? ["Infinity", "-Infinity"] : [total]).map((text) => decode(text));
    };
  }
  if (isCustom) return { terms };
  const moments =
    summing.as === "float" ? floatMoments(fetch, v) : exactMoments(fetch, summing, column.cell);
  return { terms, ...moments };
}

/** Integers and numerics add up without loss, so the one rounding is ours. */
function exactMoments(fetch: Fetch, summing: Summing, cell: Sql): Omit<Arithmetic, "terms"> {
  const v = summing.term(cell);
  return {
    mean() {
      const read = fetch(sql`sum(${v})`);
      return (row, count) => {
        const sum = read(row);
        if (!isDecimal(sum)) return Number(sum);
        const places = placesOf(sum);
        return roundQuotient(dyadic(scaled(sum, places)), count * 10n ** BigInt(places));
      };
    },
    spread(kind) {
      const readSum = fetch(sql`sum(${v})`);
      const readSquares = fetch(sql`sum(${summing.widened(cell)} * ${v})`);
      return (row, count) => {
        const [sum, squares] = [readSum(row), readSquares(row)];
        if (!isDecimal(sum)) return NaN;
        const places = Math.max(placesOf(sum), Math.ceil(placesOf(squares) / 2));
        const scatter = scatterOf(
          count,
          dyadic(scaled(sum, places)),
          dyadic(scaled(squares, 2 * places)),
        );
        return roundSpread(count, scatter, kind, 100n ** BigInt(places));
      };
    },
  };
}

/**
 * A sum of squares would cancel, so the engine gives the squared deviations from the mean. Each
 * shard has a mean of its own, and their results are put together here without further error.
 */
function floatMoments(fetch: Fetch, v: Sql): Omit<Arithmetic, "terms"> {
  const listed: Merge = (partial) => sql`string_agg(coalesce(${partial}, 0)::text, ' ')`;
  const list = (name: string): Read<number[]> => {
    const read = fetch(sql`${sql.raw(name)}(${v}, ${v})`, listed);
    return (row) => read(row).split(" ").map(Number);
  };
  return {
    mean() {
      const read = fetch(sql`sum(${v})`);
      return (row, count) => Number(read(row)) / Number(count) + 0;
    },
    spread(kind) {
      const lists = ["regr_count", "regr_avgx", "regr_sxx"].map(list);
      const low = fetch(sql`min(${v})`, (partial) => sql`min(${partial})`);
      const high = fetch(sql`max(${v})`, (partial) => sql`max(${partial})`);
      return (row, count) => {
        const [sizes, means, deviations] = lists.map((read) => read(row));
        if (![...means, ...deviations].every(Number.isFinite)) return NaN;
        // The engine's rounding would give equal values a spread.
        if (low(row) === high(row)) return roundSpread(count, dyadic(0), kind);
        const sums = means.map((mean, i) => times(dyadic(mean), dyadic(sizes[i])));
        const squares = sums.map((sum, i) =>
          plus(times(sum, dyadic(means[i])), dyadic(deviations[i])),
        );
        return roundSpread(count, scatterOf(count, sums.reduce(plus), squares.reduce(plus)), kind);
      };
    },
  };
}

/** Whether a total is neither NaN nor infinite. */
function isDecimal(text: string): boolean {
  return /\d$/.test(text);
}

function placesOf(decimal: string): number {
  return decimal.split(".")[1]?.length ?? 0;
}

/** A decimal times 10 to the power of `places`, of which it has no more. */
function scaled(decimal: string, places: number): bigint {
  const [whole, fraction = ""] = decimal.split(".");
  return BigInt(whole + fraction.padEnd(places, "0"));
}
