// How a container holds its state, so that it works through a Proxy and shows no member of its own.
import { fail } from "../errors.js";

export const KEPT: unique symbol = /* @__PURE__ */ Symbol("kept");
const CHANGES: unique symbol = /* @__PURE__ */ Symbol("changes");
const ON_SHOW: unique symbol = /* @__PURE__ */ Symbol("on show");

export interface Kept<State> {
  state: State;
  changes: number;
  /** The container itself, and not a Proxy of it. */
  readonly owner: Container;
  onShow: unknown[] | undefined;
}

type Keeper<State> = Container & { readonly [KEPT]: () => Kept<State> };

/**
 * The state lies behind a function, where a deep Proxy does not reach: its `#private` members and
 * typed arrays would throw, and every step of a search would be tracked. What an observer sees is
 * one property, read by each query and written by each change. It is an accessor, so that a frozen
 * container still works.
 */
export abstract class Container {
  /** @internal */
  declare readonly [KEPT]: () => Kept<unknown>;

  /** @internal */
  constructor(state: unknown) {
    const kept: Kept<unknown> = { state, changes: 0, owner: this, onShow: undefined };
    Object.defineProperty(this, KEPT, { value: () => kept, configurable: true });
  }

  /** @internal */
  get [CHANGES](): number {
    return this[KEPT]().changes;
  }

  /** @internal */
  set [CHANGES](changes: number) {
    this[KEPT]().changes = changes;
  }

  /** @internal */
  get [ON_SHOW](): unknown[] | undefined {
    return this[KEPT]().onShow;
  }
}

/** The state, for a query. Whoever observes the caller will hear of the next change. */
export function watch<State>(container: Keeper<State>): State {
  void container[CHANGES];
  return peek(container);
}

/** The state, for a change. An effect that only adds must not run again because it has added. */
export function peek<State>(container: Keeper<State>): State {
  const kept: () => Kept<State> = container[KEPT];
  return kept().state;
}

/** Tells iterators and observers of a change. It comes last, as an observer may look at once. */
export function announce(container: Container): void {
  container[CHANGES] = container[KEPT]().changes + 1;
}

export function replace<State>(container: Keeper<State>, state: State): void {
  container[KEPT]().state = state;
  announce(container);
}

export function isProxied(container: Container): boolean {
  return container[KEPT]().owner !== container;
}

/** Values as the Proxy of a container hands them out. Vue gives an item and its Proxy as one. */
export function throughProxy(container: Container, values: unknown[]): unknown[] {
  const kept = container[KEPT]();
  kept.onShow = values;
  const shown = container[ON_SHOW] ?? values;
  kept.onShow = undefined;
  return shown;
}

/** Yields `read(0)` to `read(size - 1)`, and throws a `TypeError` after a change. */
export function iterate<T>(
  name: string,
  container: Container,
  size: number,
  read: (index: number) => T,
): IterableIterator<T> {
  const kept = container[KEPT]();
  const expected = kept.changes;
  let index = 0;
  return Object.assign(Object.create(iteratorPrototype()), {
    next: (): IteratorResult<T> => {
      if (index <= size && kept.changes !== expected) {
        fail({ name }, "changed while it was iterated", "iterate over a copy, [...container]");
      }
      return index++ < size
        ? { value: read(index - 1), done: false }
        : { value: undefined, done: true };
    },
  });
}

/** It makes an iterator iterable, and has `map`, `take` and the rest where the engine does. */
function iteratorPrototype(): object {
  return Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]()));
}
