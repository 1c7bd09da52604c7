// SQLite's `sum` skips NULL, reads text as a number and fails past 64 bits. Each aggregate costs as
// much as the sum itself, so a column has a quick one that serves for small numbers and shows
// anything else. Only then does the same statement make a second, careful pass.
import { sql } from "kysely";
import { type Dyadic, dyadic, plus, roundQuotient } from "../../values/dyadic.js";
import { splitInteger } from "../../values/integers.js";
import { roundSpread, scatterOf } from "../../values/moments.js";
import type { SpreadKind } from "../../values/settle.js";
import type { Column, Read, Row, Sql } from "../column.js";
import type { Part } from "../part.js";
import type { Query } from "../query.js";
import type { Statement } from "../statement.js";
import type { Arithmetic, Measures } from "../table.js";
import { encode, isUnsafe, isWithin } from "./integers.js";
import { areOrdered } from "./kinds.js";

/** The square of such a number fits 64 bits, and so does the sum of 2^32 of them. */
const SMALL = 2 ** 31;

/** Stands in the quick sum for any other value. No sum of small numbers comes near it. */
const UNUSUAL = "1e200";

/** The careful pass over a column, which runs only if a condition holds for some group's totals. */
export class Survey {
  readonly part: Part;
  /** The `typeof` of each value in a group, and "wide" for an unsafe integer. None without the pass. */
  readonly types: Read<string[]>;
  /** The condition that the column holds bigints. */
  readonly wide: Sql;
  readonly isWide: Read<boolean>;

  constructor(statement: Statement, { rows }: Query, column: Column, condition: Sql) {
    const { selection, totals } = statement;
    const v = column.cell;
    const cells = sql.join([...new Set([column, ...statement.by])].map(({ cell }) => cell));
    const isNeeded = sql`exists (select 1 from ${totals.name} where ${condition})`;
    this.part = statement.over(
      sql`select ${cells} from ${rows} limit case when ${isNeeded} then -1 else 0 end`,
      statement.keys,
    );
    const list = this.part.add(
      sql`group_concat(distinct case when ${isUnsafe(v)} then 'wide' else typeof(${v}) end)`,
    );
    this.wide = sql`max(instr(${list}, 'wide')) over ()`;
    const readList = selection.add(list);
    const readWide = selection.count(this.wide);
    this.types = (row) => (readList(row) as string | null)?.split(",") ?? [];
    this.isWide = (row) => readWide(row) > 0;
    statement.require((row) => {
      const types = this.types(row).map((type) => (type === "wide" ? "integer" : type));
      // Numbers and bigints do not add up, and 1 is not the same key as 1n.
      const isMixed = this.isWide(row) && types.includes("integer") && types.includes("real");
      return !isMixed && areOrdered(types, column.type);
    });
  }
}

export class SqliteMeasures implements Measures, Arithmetic {
  readonly arithmetic: Arithmetic = this;
  private surveyed: Survey | undefined = undefined;

  constructor(
    private readonly statement: Statement,
    private readonly query: Query,
    private readonly column: Column,
    private readonly skips: boolean,
  ) {}

  gaps(): Read<unknown[]> {
    const { types } = this.survey;
    return (row) => (!this.skips && types(row).includes("null") ? [null] : []);
  }

  value(v: Sql): Read {
    return this.statement.selection.decoded(encode(v, this.survey.wide));
  }

  terms(): Read<unknown[]> {
    const read = this.sums();
    return (row) =>
      read(row).flatMap((sum): unknown[] =>
        typeof sum === "bigint" && !this.survey.isWide(row) ? splitInteger(sum) : [sum],
      );
  }

  mean(): (row: Row, count: bigint) => number {
    const read = this.sums();
    return (row, count) => {
      const sums = read(row);
      const infinite = sums.find((sum) => sum === Infinity || sum === -Infinity);
      return infinite ? Number(infinite) : roundQuotient(exactly(sums), count);
    };
  }

  /** For reals, a sum of squares would cancel, so those are scanned. */
  spread(kind: SpreadKind): (row: Row, count: bigint) => number {
    const { statement, survey } = this;
    const v = this.column.cell;
    const readSums = this.sums();
    statement.require((row) => readSums(row).every((sum) => typeof sum === "bigint"));
    const quick = this.sumOfPlaces(statement.totals, halves(sql`(${v} * ${v})`), 32n);
    const careful = this.sumOfPlaces(survey.part, placesOfSquare(v), 16n);
    return (row, count) => {
      const squares = (survey.types(row).length > 0 ? careful : quick)(row) as bigint;
      return roundSpread(count, scatterOf(count, exactly(readSums(row)), dyadic(squares)), kind);
    };
  }

  private get survey(): Survey {
    const { statement, query, column } = this;
    this.surveyed ??= new Survey(statement, query, column, sql`${this.quickSum()} > 1e100`);
    return this.surveyed;
  }

  private quickSum(): Sql {
    const v = this.column.cell;
    const otherwise = this.skips ? sql`when ${v} is not null then` : sql`else`;
    return this.statement.totals.add(
      sql`sum(case when ${isWithin(v, SMALL)} then ${v} ${otherwise} ${sql.raw(UNUSUAL)} end)`,
    );
  }

  /** A bigint for a sum of integers, and a number for one that has reals in it. */
  private sums(): Read<(number | bigint)[]> {
    const { statement, survey } = this;
    const { selection } = statement;
    const v = this.column.cell;
    const quick = selection.decoded(encode(this.quickSum(), sql`1`));
    const integers = this.sumOfPlaces(survey.part, halves(v), 32n);
    const reals = selection.add(
      survey.part.add(sql`sum(${v}) filter (where typeof(${v}) = 'real')`),
    );
    statement.require((row) => {
      const types = survey.types(row);
      // Opposite infinities give NULL.
      if (types.includes("real")) return reals(row) !== null;
      return !types.includes("text") && !types.includes("blob");
    });
    return (row) => {
      const sums = survey.types(row).length > 0 ? [integers(row), reals(row)] : [quick(row)];
      return sums.filter((sum) => sum !== null) as (number | bigint)[];
    };
  }

  /** The exact sum, over the integers, of what has these digits: lowest first, and `bits` apart. */
  private sumOfPlaces(part: Part, digits: Sql[], bits: bigint): Read<bigint | null> {
    const isInteger = sql`typeof(${this.column.cell}) = 'integer'`;
    const reads = digits.map((digit) => {
      const sum = part.add(sql`sum(${digit}) filter (where ${isInteger})`);
      return this.statement.selection.add(sql`cast(${sum} as text)`);
    });
    return (row) =>
      reads[0](row) === null
        ? null
        : reads.reduceRight((total, read) => (total << bits) + BigInt(String(read(row))), 0n);
  }
}

function exactly(sums: readonly (number | bigint)[]): Dyadic {
  return sums.map(dyadic).reduce(plus);
}

function halves(v: Sql): Sql[] {
  return [sql`${v} & 4294967295`, sql`${v} >> 32`];
}

/** Long multiplication, in four digits of 16 bits and without the carries. */
function placesOfSquare(v: Sql): Sql[] {
  const digit = (i: number): Sql =>
    i === 3 ? sql`(${v} >> 48)` : sql`(${v} >> ${sql.lit(16 * i)} & 65535)`;
  return [0, 1, 2, 3, 4, 5, 6].map((place) => {
    const firsts = [0, 1, 2, 3].filter((i) => i <= place && place - i <= 3);
    return sql.join(
      firsts.map((i) => sql`${digit(i)} * ${digit(place - i)}`),
      sql` + `,
    );
  });
}
