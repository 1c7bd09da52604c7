/** One registration: hooks by name, and `accepts`. */
export type Entry = Readonly<Record<string, unknown>>;

/** Registrations by prototype, newest first. Absent while nothing is registered. */
let registry: Map<object, Entry[]> | undefined;

/** Adds a registration, and returns the function that takes it out again. */
export function enrol(prototype: object, entry: Entry): () => void {
  registry ??= new Map();
  registry.set(prototype, [entry, ...(registry.get(prototype) ?? [])]);
  return (): void => {
    const rest = registry?.get(prototype)?.filter((other) => other !== entry);
    if (rest?.length) registry?.set(prototype, rest);
    else registry?.delete(prototype);
    if (!registry?.size) registry = undefined;
  };
}

/** The registration of the nearest class of `value` that has the hook `name`, or without it any. */
export function registered(value: unknown, name?: string): Entry | undefined {
  if (!registry) return undefined;
  for (let at = Object.getPrototypeOf(value); at; at = Object.getPrototypeOf(at)) {
    const entry = registry.get(at)?.find((hooks) => !name || hooks[name]);
    if (entry) return entry;
  }
  return undefined;
}
