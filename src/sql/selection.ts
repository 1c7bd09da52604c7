import { sql } from "kysely";
import type { Column, Encoded, Read, Row, Sql } from "./column.js";
import { spareStem } from "./query.js";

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
  private readonly names: ReadonlySet<string>;

  /** `names` are those of the query's own columns in a row. */
  constructor(names: readonly string[]) {
    this.names = new Set(names);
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
      const row = this.values.all.length === 0 ? found : this.withoutAliases(found);
      for (const { name, decode } of decoders) {
        if (name in row) row[name] = decode(row[name], found);
      }
      return row;
    };
  }

  list(): Sql {
    const stem = spareStem([...this.names].join(" "));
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

  private learnKeys(row: Row): void {
    for (const key of Object.keys(row)) {
      const [digits] = (!this.names.has(key) && /\d+/.exec(key)) || [];
      if (digits) this.keys[Number(digits)] ??= key;
    }
  }

  private withoutAliases(found: Row): Row {
    const row: Row = {};
    for (const name of this.names) if (name in found) row[name] = found[name];
    return row;
  }
}
