import type { InsertType } from "kysely";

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
type Decoded<Value, Write> = [NonNullable<Value>] extends [string]
  ? bigint extends Write
    ? Exclude<Value, string> | bigint
    : number extends Write
      ? Exclude<Value, string> | number
      : Value
  : bigint extends Value
    ? Exclude<Value, string>
    : Value;

/** A row of a query, once its numbers are decoded. */
export type PostgresRow<DB, Tables extends keyof DB, Selected> = {
  [Name in keyof Selected]: Decoded<Selected[Name], Written<DB, Tables, Name>>;
} & {};
