// A method that is called through a Proxy gets the Proxy as `this`, which has no private members.

/** Holds a function, since a deep Proxy would wrap an object. */
const ITSELF: unique symbol = /* @__PURE__ */ Symbol("itself");

/** Lets `unwrap` find an object behind any Proxy. Printing, equality and JSON do not see it. */
export function allowProxies(target: object): void {
  Object.defineProperty(target, ITSELF, { value: () => target });
}

/** The object itself, for one that has been given to `allowProxies`. */
export function unwrap<T extends object>(wrapped: T): T {
  return (wrapped as T & { [ITSELF]: () => T })[ITSELF]();
}

/** Returns a generator that works through a Proxy, which the built-in methods refuse. */
export function bindGenerator<G extends Generator | AsyncGenerator>(generator: G): G {
  for (const name of ["next", "return", "throw"] as const) {
    const value = generator[name].bind(generator);
    Object.defineProperty(generator, name, { value, writable: true, configurable: true });
  }
  return generator;
}
