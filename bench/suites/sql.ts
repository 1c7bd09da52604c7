import { doesNotMatch, match, strictEqual } from "node:assert";
import { max, sum } from "shortfold/async";
import { type Case, defineCase, defineContender, type Entry } from "../harness/case.js";
import { loopMax, loopSum } from "../loops.js";
import { createTable, ENGINES, type Engine, INDEX, planOf, type Table } from "../tables.js";

const ROWS = 1e6;
const FEWER_ROWS = 1e4;
const FETCHING = "fetching the rows";
const SMALL_TABLE = "10^4 rows";

/** "No more memory", with room for when the collector happens to run. */
const SAME_MEMORY = 0.8;

const maxOf = ({ readings }: Table): Promise<number> => max(readings, { of: "value" });
const sumOf = ({ readings }: Table): Promise<number> => sum(readings, { of: "value" });
const sumUpTo = (last: number): number => (last * (last + 1)) / 2;
const close = ({ db }: Table): Promise<void> => db.destroy();

async function fetchValues({ db }: Table): Promise<number[]> {
  const rows = await db.selectFrom("readings").selectAll().execute();
  return rows.map(({ value }) => value);
}

/** The least that a sum can cost in this engine: it looks for no NULL, text or overflow. */
async function bareSum({ db }: Table): Promise<number> {
  const query = db.selectFrom("readings").select(db.fn.sum("value").as("total"));
  return Number((await query.executeTakeFirstOrThrow()).total);
}

/** `max`, once its plan shows that it reads the index and not the table. */
function indexedMax(engine: Engine): Entry<Table> {
  return defineContender({
    async setUp(table: Table): Promise<Table> {
      const plan = await planOf(engine, table, () => maxOf(table));
      match(plan, new RegExp(INDEX));
      doesNotMatch(plan, engine.fullScan);
      return table;
    },
    run: maxOf,
  });
}

function speedCases(engine: Engine): Case[] {
  const table = { input: () => createTable(engine, ROWS), sharesInput: true, tearDown: close };
  return [
    defineCase<Table>({
      ...table,
      name: `max of 10^6 indexed rows, ${engine.name}`,
      ours: indexedMax(engine),
      baselines: { [FETCHING]: (table) => fetchValues(table).then(loopMax) },
      check: (answer) => strictEqual(answer, ROWS),
      targets: [{ times: 100, peer: FETCHING }],
    }),
    defineCase<Table>({
      ...table,
      name: `sum of 10^6 rows, ${engine.name}`,
      ours: sumOf,
      baselines: {
        [FETCHING]: (table) => fetchValues(table).then(loopSum),
        "a bare SQL sum": bareSum,
      },
      check: (answer) => strictEqual(answer, sumUpTo(ROWS)),
      targets: [{ times: 10, peer: FETCHING }],
    }),
  ];
}

function maxAndSum(engine: Engine, size: number): Entry<undefined> {
  const run = async (table: Table): Promise<number> => (await maxOf(table)) + (await sumOf(table));
  return defineContender({
    async setUp(): Promise<Table> {
      const table = await createTable(engine, size);
      // The code that a first call compiles would count against whichever table came first.
      await run(table);
      return table;
    },
    run,
    tearDown: close,
    check: (answer) => strictEqual(answer, size + sumUpTo(size)),
  });
}

function memoryCase(engine: Engine): Case {
  return defineCase<undefined>({
    name: `max and sum of 10^6 rows, ${engine.name}`,
    metric: "peak memory",
    input: () => undefined,
    ours: maxAndSum(engine, ROWS),
    baselines: { [SMALL_TABLE]: maxAndSum(engine, FEWER_ROWS) },
    check: (answer) => strictEqual(answer, ROWS + sumUpTo(ROWS)),
    targets: [{ times: SAME_MEMORY, peer: SMALL_TABLE }],
  });
}

export const cases: Case[] = ENGINES.flatMap((engine) => [
  ...speedCases(engine),
  memoryCase(engine),
]);
