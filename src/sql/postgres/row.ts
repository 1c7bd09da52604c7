import type { InsertType, SchemaModule, SelectQueryBuilder } from "kysely";

/** What may be written to a column of this name in one of the query's tables. */
type Written<DB, Tables extends keyof DB, Name> = Tables extends unknown
  ? Name extends keyof DB[Tables]
    ? InsertType<DB[Tables][Name]>
    : never
  : never;

/**
 * Kysely's types describe the driver's text. A string that is written as a bigint is an `int8`, and
 * one that is written as a number is a `numeric`; `count` and `sum` are typed as all three.
 */
type Decoded<Value, Write, Numeric> = [NonNullable<Value>] extends [string]
  ? bigint extends Write
    ? Exclude<Value, string> | bigint
    : number extends Write
      ? Exclude<Value, string> | Numeric
      : Value
  : bigint extends Value
    ? Exclude<Value, string> | (string extends Value ? Numeric : never)
    : Value;

type DecodedRow<DB, Tables extends keyof DB, Selected, Numeric> = {
  [Name in keyof Selected]: Decoded<Selected[Name], Written<DB, Tables, Name>, Numeric>;
} & {};

type CommonJsBuilder<DB, Tables extends keyof DB, Selected> = import("kysely", { with: {
  "resolution-mode": "require",
}}).SelectQueryBuilder<DB, Tables, Selected>;

/**
 * A row of a query, once its numbers are decoded. `SchemaModule` has private members, so it tells
 * at once which build of Kysely the caller has.
 */
export type PostgresRow<Db, Builder, Numeric> = Db extends { readonly schema: SchemaModule }
  ? Builder extends SelectQueryBuilder<infer DB, infer Tables, infer Selected>
    ? DecodedRow<DB, Tables, Selected, Numeric>
    : never
  : Builder extends CommonJsBuilder<infer DB, infer Tables, infer Selected>
    ? DecodedRow<DB, Tables, Selected, Numeric>
    : never;
