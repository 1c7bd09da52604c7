import { isObject } from "../protocol/hooks.js";
import { isIterable, itemsOf } from "../sources/items.js";
import { timeOf } from "../values/kinds.js";

/**
 * Whether an answer is the one that two scans gave. An object that both gave is a stored item, and
 * only that very one will do; that is what catches a wrong tie. Others need only be alike.
 */
export function sameAnswer(answer: unknown, first: unknown, second: unknown): boolean {
  if (Object.is(first, second)) return Object.is(answer, first);
  if (!Array.isArray(answer) || !Array.isArray(first) || !Array.isArray(second)) {
    return alike(answer, first);
  }
  return (
    answer.length === first.length &&
    first.every((item, i) => sameAnswer(answer[i], item, second[i]))
  );
}

/** Whether two values look the same throughout: class, time, text, items and properties. */
export function alike(a: unknown, b: unknown, seen: Map<unknown, unknown> = new Map()): boolean {
  if (Object.is(a, b) || (seen.has(a) && seen.get(a) === b)) return true;
  if (typeof a !== "object" || !isObject(a) || !isObject(b)) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  seen.set(a, b);
  const [left, right] = [a, b].map(partsOf);
  return left.length === right.length && left.every((part, i) => alike(part, right[i], seen));
}

function partsOf(value: object): unknown[] {
  if (Array.isArray(value)) return value;
  const time = timeOf(value);
  if (time !== undefined) return [time];
  // A class with private fields shows itself only in its text, or failing that in its items.
  const hasText = typeof value.toString === "function" && value.toString !== {}.toString;
  const items = hasText ? undefined : itemsOf(value);
  const face = hasText ? [`${value}`] : isIterable(items) ? [...items] : [];
  const names = Object.keys(value).sort();
  return [face, names, names.map((name) => Reflect.get(value, name))];
}
