import { deepStrictEqual, doesNotMatch, match, strictEqual } from "node:assert";
import { max, sum, summarizeBy } from "shortfold/async";
import { type Case, defineCase, defineContender, type Entry } from "../harness/case.js";
import { loopMax, loopSum } from "../loops.js";
import {
  createTable,
  ENGINES,
  type Engine,
  INDEX,
  planOf,
  type Reading,
  SENSORS,
  type Table,
} from "../tables.js";

const ROWS = 1e6;
const FEWER_ROWS = 1e4;
const FETCHING = "fetching the rows";
const BY_HAND = "the statement by hand";
const SMALL_TABLE = "10^4 rows";

/** "No more memory", with room for when the collector happens to run. */
const SAME_MEMORY = 0.8;

const maxOf = ({ readings }: Table): Promise<number> => max(readings, { of: "value" });
const sumOf = ({ readings }: Table): Promise<number> => sum(readings, { of: "value" });
const sumUpTo = (last: number): number => (last * (last + 1)) / 2;
const close = ({ db }: Table): Promise<void> => db.destroy();

const fetchRows = ({ db }: Table): Promise<Reading[]> =>
  db.selectFrom("readings").selectAll().execute();

async function fetchValues(table: Table): Promise<number[]> {
  return (await fetchRows(table)).map(({ value }) => value);
}

type Groups = Map<number, { count: number; mean: number; max: number }>;

function groupsOf({ readings }: Table): Promise<Groups> {
  return summarizeBy(readings, "sensor", (r) => ({
    count: r.len(),
    mean: r.mean({ of: "value" }),
    max: r.max({ of: "value" }),
  }));
}

async function groupsOfFetched(table: Table): Promise<Groups> {
  const groups: Groups = new Map();
  for (const { sensor, value } of await fetchRows(table)) {
    const group = groups.get(sensor);
    if (group) {
      group.count++;
      group.mean += value;
      if (value > group.max) group.max = value;
    } else groups.set(sensor, { count: 1, mean: value, max: value });
  }
  for (const group of groups.values()) group.mean /= group.count;
  return groups;
}

async function groupsByHand({ db }: Table): Promise<Groups> {
  const rows = await db
    .selectFrom("readings")
    .select(({ fn }) => [
      "sensor",
      fn.countAll().as("count"),
      fn.avg("value").as("mean"),
      fn.max("value").as("max"),
    ])
    .groupBy("sensor")
    .execute();
  return new Map(
    rows.map(({ sensor, count, mean, max }) => [
      sensor,
      { count: Number(count), mean: Number(mean), max },
    ]),
  );
}

/** Each sensor has every hundredth value, up to its own greatest. */
function checkGroups(answer: unknown, size: number): void {
  const groups = [...(answer as Groups).values()].sort((a, b) => b.max - a.max);
  const expected = Array.from({ length: SENSORS }, (_, index) => {
    const max = size - index;
    return { count: size / SENSORS, mean: max - (size - SENSORS) / 2, max };
  });
  deepStrictEqual(groups, expected);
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

/** SQLite groups by sorting the rows, unless an index holds them in order. */
function groupedCase(engine: Engine, isIndexed: boolean): Case {
  const job = `count, mean and max of 10^6 rows in ${SENSORS} groups`;
  return defineCase<Table>({
    name: `${job}, ${engine.name}${isIndexed ? ", with an index on the groups" : ""}`,
    async input() {
      const table = await createTable(engine, ROWS);
      const index = table.db.schema.createIndex("readings_by_sensor").on("readings");
      if (isIndexed) await index.columns(["sensor", "value"]).execute();
      return table;
    },
    sharesInput: true,
    tearDown: close,
    ours: groupsOf,
    baselines: { [FETCHING]: groupsOfFetched, [BY_HAND]: groupsByHand },
    check: (answer) => checkGroups(answer, ROWS),
    targets: [
      { times: engine.name === "SQLite" ? 3 : 10, peer: FETCHING },
      { times: 0.6, peer: BY_HAND },
    ],
  });
}

/** Some calls whose memory must not follow the rows. */
interface Job {
  name: string;
  run(table: Table): Promise<unknown>;
  check(answer: unknown, size: number): void;
}

const JOBS: Job[] = [
  {
    name: "max and sum",
    run: async (table) => (await maxOf(table)) + (await sumOf(table)),
    check: (answer, size) => strictEqual(answer, size + sumUpTo(size)),
  },
  { name: `${SENSORS} groups`, run: groupsOf, check: checkGroups },
];

function onTable(engine: Engine, { run, check }: Job, size: number): Entry<undefined> {
  return defineContender({
    async setUp(): Promise<Table> {
      const table = await createTable(engine, size);
      // The code that a first call compiles would count against whichever table came first.
      await run(table);
      return table;
    },
    run,
    tearDown: close,
    check: (answer) => check(answer, size),
  });
}

function memoryCase(engine: Engine, job: Job): Case {
  return defineCase<undefined>({
    name: `${job.name} of 10^6 rows, ${engine.name}`,
    metric: "peak memory",
    input: () => undefined,
    ours: onTable(engine, job, ROWS),
    baselines: { [SMALL_TABLE]: onTable(engine, job, FEWER_ROWS) },
    check: (answer) => job.check(answer, ROWS),
    targets: [{ times: SAME_MEMORY, peer: SMALL_TABLE }],
  });
}

export const cases: Case[] = ENGINES.flatMap((engine) => [
  ...speedCases(engine),
  groupedCase(engine, false),
  ...(engine.name === "SQLite" ? [groupedCase(engine, true)] : []),
  ...JOBS.map((job) => memoryCase(engine, job)),
]);
