/** Thrown where a reduction needs an item and the source has none. */
export class EmptyError extends RangeError {
  override name = "EmptyError";
}

/** Thrown where an endless source has no answer. */
export class UnboundedError extends RangeError {
  override name = "UnboundedError";
}

/** The most items that one result may hold. */
export const MAX_COLLECTED = 100_000_000;

/** The position of the item that the `initial` option adds. */
export const INITIAL = -2;

/** Where an error arose: the public function, and the item at hand if there is one. */
export interface Site {
  readonly name: string;
  /** Negative where no item of the source is at hand. */
  readonly position?: number;
  /** Gives the order of two values that have none, in place of an error. */
  readonly whenIncomparable?: () => number;
}

/** The errors that the library has worded, and not a callback or a hook. */
export const OWN_ERRORS: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** Throws an error that names the function, the cause, the item's position and the cure. */
export function fail(
  site: Site,
  cause: string,
  cure?: string,
  Kind: new (message: string, options?: ErrorOptions) => Error = TypeError,
  options?: ErrorOptions,
): never {
  const { name, position = -1 } = site;
  const place = position === INITIAL ? " (initial)" : position < 0 ? "" : ` (item ${position})`;
  const error = new Kind(`${name}: ${cause}${place}${cure ? `; ${cure}` : ""}`, options);
  OWN_ERRORS.add(error);
  throw error;
}

/** Refuses a result of more than `MAX_COLLECTED` items, as all of an endless source would be. */
export function checkCollected(name: string, count: number): void {
  if (count === Infinity) refuseEndless(name);
  if (count > MAX_COLLECTED) {
    fail(
      { name },
      "the result would hold more than 100 million items",
      /^(sorted|nsmallest|nlargest)$/.test(name) ? "ask for fewer, with nsmallest or nlargest" : "",
      RangeError,
    );
  }
}

/** Refuses more groups, or distinct values, than a `Map` is sure to hold. */
export function checkGroups({ name }: Site, count: number): void {
  if (count > 16_000_000) {
    fail({ name }, "there are more than 16 million distinct keys", "use coarser ones", RangeError);
  }
}

/** Refuses to hold all of an endless source. */
export function refuseEndless(name: string): never {
  return unbounded(name, "no array can hold it");
}

/** Refuses a call on an endless source that could never end. */
export function unbounded(name: string, cause: string): never {
  const cure = "use a finite sequence";
  return fail({ name }, `the source is endless, and ${cause}`, cure, UnboundedError);
}

/** Names a value's kind for a message: "a string", "null", "an Error". */
export function kindOf(value: unknown): string {
  if (value == null || Number.isNaN(value)) return `${value}`;
  const name = typeof value === "object" ? value.constructor?.name || "Object" : typeof value;
  // A minifier leaves a class a letter or two.
  const noun =
    name.length < 3 ? "object" : /^(Object|Array)$/.test(name) ? name.toLowerCase() : name;
  return `${/^[aeio]/i.test(noun) ? "an" : "a"} ${noun}`;
}

/** A number or a string as it is, and anything else by its kind. */
export function shown(value: unknown): string {
  if (typeof value === "number") return `${value}`;
  if (typeof value !== "string") return kindOf(value);
  return `"${value.length > 60 ? `${value.slice(0, 60)}…` : value}"`;
}
