export { fromPostgres, type PostgresOptions } from "./postgres/from-postgres.js";
export { fromSqlite } from "./sqlite/from-sqlite.js";
