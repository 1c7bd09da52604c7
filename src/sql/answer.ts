// Answers some calls, for all the rows or for each group, in one statement.
import type { Call } from "../engine/reduction.js";
import { checkGroups, MAX_COLLECTED, type Site } from "../errors.js";
import { DECLINE } from "../protocol/symbols.js";
import type { GroupAnswer, PlanQuestion } from "../summaries/hook.js";
import type { Selector } from "../values/keys.js";
import { SameKeys } from "../values/same-keys.js";
import type { Column, Known, Row, Sql } from "./column.js";
import { findColumn } from "./describe.js";
import { Statement } from "./statement.js";
import { chooser } from "./steps/choose.js";
import { mode } from "./steps/mode.js";
import { quantile } from "./steps/quantile.js";
import type { Answer, Step } from "./steps/step.js";
import { count, len, moment, sum, truth } from "./steps/totals.js";
import type { Engine, Table } from "./table.js";

const GROUPING: Site = { name: "summarizeBy" };

/** The reductions that need neither the order of a column's values nor their amount. */
const TAKES_ANY_VALUE = ["count", "mode", "any", "all"];

/** The others need positions, or every row. */
const STEPS: Readonly<Record<string, Step | undefined>> = /* @__PURE__ */ (() => ({
  len,
  count,
  sum,
  mean: moment,
  variance: moment,
  stdev: moment,
  any: truth,
  all: truth,
  min: chooser(-1),
  max: chooser(1),
  minmax: chooser(-1, 1),
  nsmallest: chooser(-1),
  nlargest: chooser(1),
  median: quantile,
  quantile,
  mode,
}))();

/** Checks every column that is named, also where it then declines. */
export async function answer(
  engine: Engine,
  { by, calls, signal }: PlanQuestion,
): Promise<GroupAnswer[] | typeof DECLINE> {
  const isSendable = calls.every(hasStep) && by.every(isName);
  if (!isSendable && ![...by, ...calls.flatMap(selectorsOf)].some(isName)) return DECLINE;
  const table = await engine.describe();
  const keys = by.map((selector) => columnOf(GROUPING, table, selector));
  const named: (Column | undefined)[][] = [];
  for (const call of calls) named.push(await columnsOf(call, table));
  if (!isSendable || !areKnown(keys)) return DECLINE;

  const statement = new Statement(table, keys);
  const isAlone = calls.length === 1 && by.length === 0;
  const answers: Answer[] = [];
  for (const [index, given] of calls.entries()) {
    const columns = named[index];
    if (!areKnown(columns)) return DECLINE;
    const call = { ...given, initial: await given.initial };
    const step = STEPS[call.name]?.({ call, columns, table, statement, isAlone });
    if (!step) return DECLINE;
    answers.push(step);
  }
  const readKeys = keys.map((key, i) => table.groupKey(statement, key, statement.totals.key(i)));
  const complete = statement.complete();
  if (!complete) return DECLINE;

  if (signal?.aborted) throw signal.reason;
  const rows = await table.define([...statement.compared]);
  if (signal?.aborted) throw signal.reason;
  const result = await run(table, complete(rows));
  const groups = (result && statement.groupsOf(result))?.map((group) => ({
    keys: readKeys.map((read) => read(group[0])),
    answer: (step: number) => answers[step](group),
  }));
  return groups && areDistinct(groups) ? groups : DECLINE;
}

async function run(table: Table, statement: Sql): Promise<Row[] | undefined> {
  try {
    return await table.query.run(statement);
  } catch (error) {
    if (await table.isTooLarge?.(statement)) return undefined;
    throw error;
  }
}

function isName(selector: Selector): boolean {
  return typeof selector !== "function";
}

/** What a call selects from a row. With `of`, a key sees that value and not the row. */
function selectorsOf({ of, key, keys }: Call): Selector[] {
  const selector = of ?? key;
  return selector === undefined ? (keys?.map(({ key }) => key) ?? []) : [selector];
}

/** Whether a call goes by its `index`th selector as it stands, with no function of the user's. */
function isByValue({ of, keys, compare, keepsItems }: Call, index: number): boolean {
  return !compare && !keys?.[index].compare && !(of !== undefined && keepsItems);
}

function hasStep(call: Call): boolean {
  const selectors = selectorsOf(call);
  if (!STEPS[call.name] || (call.n ?? 0) > MAX_COLLECTED) return false;
  if (selectors.length === 0) return call.name === "len";
  return selectors.every((selector, index) => isName(selector) && isByValue(call, index));
}

function columnOf(site: Site, table: Table, selector: Selector): Column | undefined {
  return isName(selector) ? findColumn(site, table, selector) : undefined;
}

async function columnsOf(call: Call, table: Table): Promise<(Column | undefined)[]> {
  const columns = selectorsOf(call).map((selector) => columnOf(call, table, selector));
  if (TAKES_ANY_VALUE.includes(call.name)) return columns;
  for (const [index, column] of columns.entries()) {
    if (column && isByValue(call, index)) await table.refuseMisread?.(call, column);
  }
  return columns;
}

function areKnown(columns: (Column | undefined)[]): columns is Known[] {
  return columns.every((column) => column?.kind);
}

/** A driver may read two values as one, as it does local times in the hour that is skipped. */
function areDistinct(groups: readonly GroupAnswer[]): boolean {
  checkGroups(GROUPING, groups.length);
  const same = new SameKeys(GROUPING);
  return new Set(groups.map(({ keys }) => same.tokenOf(keys, true))).size === groups.length;
}
