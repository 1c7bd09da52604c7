// The same items, held in each way that the library reads differently.
const { ITEMS } = require("./questions.cjs");

function tableOf({ Kysely, SqliteDialect }, { fromSqlite }) {
  const engine = new (require("node-sqlite3-wasm").Database)();
  engine.exec(`create table items (n integer); insert into items values (${ITEMS.join("), (")})`);
  const prepare = (sql) => ({
    reader: true,
    all: (parameters) => engine.all(sql, parameters),
    iterate: (parameters) => engine.all(sql, parameters).values(),
  });
  const db = new Kysely({ dialect: new SqliteDialect({ database: { prepare } }) });
  return fromSqlite(db, (db) => db.selectFrom("items").selectAll().orderBy("n"));
}

/** Each has `make`, and either the `route` that `max` takes or `isAsync`. Rows also have `of`. */
exports.sourcesOf = async (load) => {
  const { allocate, range, SortedList, TrackedList } = await load("shortfold");
  const { tensor } = await load("shortfold/tensor");
  const table = tableOf(await load("kysely"), await load("shortfold/sql"));
  const rows = ITEMS.map((n) => ({ n }));

  function allocated() {
    const array = allocate(Float32Array, ITEMS.length);
    array.set(ITEMS);
    return array;
  }
  async function* stream() {
    yield* ITEMS;
  }

  return {
    array: { route: "scan", make: () => ITEMS },
    "rows by name": { route: "scan", make: () => rows, of: "n" },
    "rows by function": { route: "scan", make: () => rows, of: (row) => row.n },
    set: { route: "scan", make: () => new Set(ITEMS) },
    iterator: { route: "scan", make: () => ITEMS.values() },
    doubles: { route: "vector", make: () => Float64Array.from(ITEMS) },
    integers: { route: "vector", make: () => Int16Array.from(ITEMS) },
    allocated: { route: "vector", make: allocated },
    tensor: { route: "hook", make: () => tensor(Float64Array.from(ITEMS), [2, ITEMS.length / 2]) },
    range: { route: "hook", make: () => range(1, ITEMS.length + 1) },
    "sorted list": { route: "hook", make: () => new SortedList(ITEMS) },
    "tracked list": { route: "hook", make: () => new TrackedList(ITEMS) },
    stream: { isAsync: true, make: stream },
    "SQL table": { isAsync: true, make: () => table, of: "n" },
  };
};
