import { sql } from "kysely";
import type { Column, Encoded, Read, Row, Sql } from "./column.js";
import { spareStem } from "./query.js";

/** One of our aliases, in any case and with whatever a plugin has put around or into it. */
const ALIAS = /shortfold\D*(\d+)/i;

/** Holds each piece of SQL once, and numbers them. */
export class Pieces {
  readonly all: Sql[] = [];
  private readonly indices = new Map<string, number>();

  add(piece: Sql): number {
    const known = this.all.indexOf(piece);
    if (known >= 0) return known;
    const identity = JSON.stringify(piece.toOperationNode());
    if (!this.indices.has(identity)) this.indices.set(identity, this.all.push(piece) - 1);
    return this.indices.get(identity) as number;
  }
}

/**
 * The select list of a statement, and the way back from its result. A plugin may rename our aliases
 * as it does the query's columns, so each is known by the number in its name.
 */
export class Selection {
  private readonly values = new Pieces();
  private readonly columns: Sql[] = [];
  /** The key that each alias has in a row. */
  private readonly keys: string[] = [];
  private readonly indices: Map<string, number>;

  /** `names` are those of the query's own columns in a row. */
  constructor(private readonly names: readonly string[]) {
    this.indices = new Map(names.map((name) => [name, -1]));
  }

  get size(): number {
    return this.values.all.length + this.columns.length;
  }

  /** Fetches a value as the driver hands it over, or null. */
  add(value: Sql): Read {
    const index = this.values.add(value);
    return (row) => {
      if (this.keys[index] === undefined) this.learnKeys(row);
      return row[this.keys[index]] ?? null;
    };
  }

  /** Fetches a count. A sum of no counts is NULL. */
  count(value: Sql): Read<number> {
    const read = this.add(value);
    return (row) => Number(read(row));
  }

  decoded(encoded: Encoded): Read {
    const read = this.add(encoded.value);
    const decode = this.decoder(encoded);
    return (row) => decode(read(row), row);
  }

  /** Fetches columns under their own names, so that the plugins treat them as the query's. */
  row(columns: readonly Column[], encode: (column: Column) => Encoded): Read<Row> {
    const decoders = columns.flatMap((column) => {
      const encoded = encode(column);
      this.columns.push(sql`${encoded.value} as ${column.id}`);
      return encoded.decode ? [{ name: column.name, decode: this.decoder(encoded) }] : [];
    });
    return (found) => {
      const isReady = this.values.all.length === 0 && !Object.isFrozen(found);
      const row = isReady ? found : this.withoutAliases(found);
      for (const { name, decode } of decoders) {
        if (name in row) row[name] = decode(row[name], found);
      }
      return row;
    };
  }

  list(): Sql {
    const stem = spareStem(this.names.join(" "));
    const aliased = this.values.all.map((value, i) => sql`${value} as ${sql.raw(stem + i)}`);
    return sql.join([...this.columns, ...aliased]);
  }

  private decoder({ notes = [], decode }: Encoded): (value: unknown, row: Row) => unknown {
    const reads = notes.map((note) => this.add(note));
    return (value, row) => {
      if (value == null || !decode) return value;
      const found = reads.map((read) => read(row));
      return decode(value, found);
    };
  }

  /** The number of the alias that a row's key stands for, or -1. */
  private indexOf(key: string): number {
    let index = this.indices.get(key);
    if (index === undefined) {
      index = Number(ALIAS.exec(key)?.[1] ?? -1);
      this.indices.set(key, index);
    }
    return index;
  }

  private learnKeys(row: Row): void {
    for (const key of Object.keys(row)) {
      const index = this.indexOf(key);
      if (index >= 0) this.keys[index] ??= key;
    }
  }

  /** A copy, with the class and the fields that a plugin has given the row. */
  private withoutAliases(found: Row): Row {
    let row: Row = {};
    for (const key of Object.keys(found)) {
      // To assign that name would set the prototype.
      if (key === "__proto__") row = { ...row, [key]: found[key] };
      else if (this.indexOf(key) < 0) row[key] = found[key];
    }
    const prototype = Object.getPrototypeOf(found);
    return prototype && prototype !== Object.prototype
      ? Object.setPrototypeOf(row, prototype)
      : row;
  }
}
