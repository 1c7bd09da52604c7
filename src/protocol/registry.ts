/** One registration: hooks by name, and `accepts`. */
export type Entry = Readonly<Record<string, unknown>>;

/** Registrations by prototype, newest first. Absent while nothing is registered. */
let registry: Map<object, Entry[]> | undefined;

/** Whether a registration reaches ordinary arrays or dates, which few programs have. */
let reachesBuiltIns = false;

/** Adds a registration, and returns the function that takes it out again. */
export function enrol(prototype: object, entry: Entry): () => void {
  registry ??= new Map();
  registry.set(prototype, [entry, ...(registry.get(prototype) ?? [])]);
  reachesBuiltIns ||= [Object, Array, Date].some((Class) => Class.prototype === prototype);
  return (): void => {
    const rest = registry?.get(prototype)?.filter((other) => other !== entry);
    if (rest?.length) registry?.set(prototype, rest);
    else registry?.delete(prototype);
    if (!registry?.size) registry = undefined;
  };
}

/** The registration of the nearest class of `value` that has the hook `name`, or without it any. */
export function registered(value: unknown, name?: string): Entry | undefined {
  return registry && search(registry, Object.getPrototypeOf(value), name);
}

function search(
  entries: Map<object, Entry[]>,
  prototype: object,
  name?: string,
): Entry | undefined {
  const isBuiltIn = prototype === Array.prototype || prototype === Date.prototype;
  if (isBuiltIn && !reachesBuiltIns) return undefined;
  for (let at = prototype; at; at = Object.getPrototypeOf(at)) {
    const entry = entries.get(at)?.find((hooks) => !name || hooks[name]);
    if (entry) return entry;
  }
  return undefined;
}
