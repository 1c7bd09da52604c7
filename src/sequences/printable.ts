import { kindOf } from "../errors.js";
import { inspect } from "../values/inspect.js";
import { timeOf } from "../values/kinds.js";
import { allowProxies } from "../values/proxies.js";

const MAX_LISTED = 10;

/** Prints in a console as the call that made it, and can be found behind a Proxy. */
export abstract class Printable {
  /** @internal */
  constructor() {
    allowProxies(this);
  }

  abstract toString(): string;

  /** @internal */
  [inspect](): string {
    return this.toString();
  }
}

/** A call as it would be typed, with long lists cut short and objects named by their kind. */
export function printCall(name: string, args: readonly unknown[]): string {
  return `${name}(${printList(args, 0)})`;
}

function printList(values: readonly unknown[], depth: number): string {
  const listed = values.slice(0, MAX_LISTED).map((value) => printValue(value, depth));
  if (values.length > MAX_LISTED) listed.push(`… ${values.length - MAX_LISTED} more`);
  return listed.join(", ");
}

function printValue(value: unknown, depth: number): string {
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "string") return JSON.stringify(value);
  if (Object(value) !== value || value instanceof Printable) return String(value);
  if (Array.isArray(value)) return `[${depth < 2 ? printList(value, depth + 1) : "…"}]`;
  const time = timeOf(value);
  if (time === undefined) return `<${kindOf(value)}>`;
  return `new Date(${JSON.stringify(new Date(time))})`;
}
