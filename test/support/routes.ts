import { isDeepStrictEqual } from "node:util";
import { runInNewContext } from "node:vm";
import * as shortfold from "shortfold";
import * as asyncTwins from "shortfold/async";
import { expect } from "vitest";
import { argumentsFor, REDUCTIONS, TAKERS, takesCount } from "./calls.ts";
import { HOSTS } from "./hosts.ts";
import { KINDS } from "./kinds.ts";
import { reference } from "./reference.ts";

const { DECLINE, protocol, register } = shortfold;

export interface Route {
  name: string;
  /** Its answers are awaited, so they may be promises. */
  library: any;
  source(items: any[]): any;
  /** Whether the route can carry this call unchanged. By default it can. */
  carries?(items: any[], name: string, options?: any): boolean;
}

const ForeignArray = runInNewContext("Array");
class Subclass extends Array {}
class Boxed {
  constructor(readonly contents: unknown[]) {}
}
register(Boxed, { items: (self) => self.contents });

function holey(items) {
  const array = new Array(items.length);
  items.forEach((item, i) => {
    if (item !== undefined) array[i] = item;
  });
  return array;
}

function* generate(items) {
  yield* items;
}

async function* generateLater(items) {
  yield* items;
}

/** Adding `initial` to a hook's sum may cost one more rounding. */
const addsNoRounding = (_, name, options) => name !== "sum" || typeof options?.initial !== "number";

function withHooks(items, answer, accepts: string[] = []) {
  const source = { [Symbol.iterator]: () => generate(items), [protocol.accepts]: accepts };
  for (const name of REDUCTIONS) source[protocol[name]] = (...args) => answer(name, args);
  return source;
}

/** Hooks that answer from the reference, and leave its errors to the scan. */
const lawful = (items) => (name, args) => {
  if (items.length === 0 && TAKERS.default.includes(name)) {
    if (args[0].initial === undefined) return undefined;
  }
  try {
    const [n, options] = takesCount(name) ? args : [undefined, args[0]];
    const empty = Symbol();
    const given = TAKERS.default.includes(name) ? { ...options, default: empty } : options;
    const answer = reference[name](...argumentsFor(name, items, given, n));
    return answer === empty ? undefined : (answer ?? DECLINE);
  } catch {
    return DECLINE;
  }
};

const route = (name, source, carries?): Route => ({ name, library: shortfold, source, carries });

/** The routes that take items of any kind. */
export const GENERAL_ROUTES: Route[] = [
  route("an array", (items) => [...items]),
  route("a holey array", holey),
  route("a subclass of Array", (items) => Subclass.from(items)),
  route("an array from another realm", (items) => ForeignArray.from(items)),
  route("an iterator", generate),
  { name: "an async iterator", library: asyncTwins, source: generateLater },
  { name: "an array, by the async twin", library: asyncTwins, source: (items) => [...items] },
  {
    name: "async hooks",
    library: asyncTwins,
    source: (items) => withHooks(items, async (...args) => lawful(items)(...args), ["key", "last"]),
    carries: addsNoRounding,
  },
  route("registered items", (items) => new Boxed(items)),
  route("hooks that decline", (items) => withHooks(items, () => DECLINE)),
  route("hooks that accept no option", (items) => withHooks(items, lawful(items)), addsNoRounding),
  route("hooks that accept options", (items) =>
    withHooks(
      items,
      lawful(items),
      [...Object.keys(TAKERS), "key:list", "missing:place"].filter((name) => name !== "default"),
    ),
  ),
];

const typedRoute = (kind, where, library, source?) => ({
  name: `${kind.name} ${where}`,
  library,
  kind,
  source: source ?? ((items) => kind.Type.from(items)),
  carries: (items) =>
    items.every((item) => typeof item === typeof kind.low) &&
    kind.Type.from(items).every((item, i) => Object.is(item, items[i])),
});

/** One memory for each kind serves every test, since a process can have only so many. */
function inPlace({ Type }) {
  let room = new Type();
  return (items) => {
    if (room.length <= items.length) room = shortfold.allocate(Type, 2 * items.length + 1);
    room.set(items, 1);
    return room.subarray(1, items.length + 1);
  };
}

export const TYPED_ROUTES = KINDS.flatMap((kind) => [
  ...HOSTS.map((host) => typedRoute(kind, host.name, host.library)),
  typedRoute(kind, "from allocate", shortfold, inPlace(kind)),
]);

export const ROUTES: Route[] = [...GENERAL_ROUTES, ...TYPED_ROUTES];

/** The answer of an action, or the name of its error. */
export async function outcome(action) {
  try {
    return { answer: await action() };
  } catch (error) {
    return { error: error.name };
  }
}

/** Identity tells tied objects apart. Only the arrays that a reduction makes are looked into. */
function identical(a, b, depth: number) {
  if (Object.is(a, b)) return true;
  if (depth === 0 || !Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
  return b.every((item, i) => identical(a[i], item, depth - 1));
}

/** Expects the reference's answer, or its kind of error, and an unchanged source. */
export async function expectAgreement(route: Route, name: string, items, options?, n?: number) {
  const source = route.source(items);
  const plain = ArrayBuffer.isView(source) ? source.slice() : items;
  // Both start before anything is awaited, so a callback can make this check from inside a scan.
  const [expected, actual] = await Promise.all([
    outcome(() => reference[name](...argumentsFor(name, plain, options, n))),
    outcome(() => route.library[name](...argumentsFor(name, source, options, n))),
  ]);
  if (actual.error !== expected.error || !identical(actual.answer, expected.answer, 1)) {
    expect(actual, `${name} of ${route.name}`).toEqual(expected);
    expect.fail(`${name} of ${route.name} chose an equal item, but not the right one`);
  }
  if (Array.isArray(source) || ArrayBuffer.isView(source)) {
    expect(isDeepStrictEqual([...source], [...plain]), "the source is unchanged").toBe(true);
  }
}

/** Expects this answer, or an error of this class, on every route that can carry the call. */
export async function expectEverywhere(name: string, items, options, expected, n?: number) {
  const wanted =
    expected?.prototype instanceof Error ? { error: expected.name } : { answer: expected };
  for (const route of ROUTES) {
    if (route.carries?.(items, name, options) === false) continue;
    const args = argumentsFor(name, route.source(items), options, n);
    const actual = await outcome(() => route.library[name](...args));
    expect(actual, `${name} of ${route.name}`).toEqual(wanted);
  }
}
