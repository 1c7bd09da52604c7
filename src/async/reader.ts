import type { Signal } from "../reductions/types/modes.js";
import { isPromise } from "../values/kinds.js";
import { unlessAborted } from "./abort.js";
import { guardPromise } from "./guard.js";
import { ignore } from "./node.js";
import { type Cursor, type Openable, open } from "./open.js";
import { nextTurn, Turns } from "./turns.js";

/** Takes an item. True stops the reading, and a promise is awaited before the next item is read. */
export type Visit = (item: unknown, position: number) => boolean | Promise<boolean>;

/** Reads a source, which it opens at once, and closes on an error or an abort. */
export class Reader {
  private readonly cursor: Cursor;
  private readonly turns = new Turns();
  private position = 0;
  private isOver = false;
  private closing: Promise<void> | undefined = undefined;

  constructor(
    source: Openable,
    private readonly signal: Signal | undefined,
    private readonly awaitsItems = true,
  ) {
    this.cursor = open(source);
    signal?.addEventListener("abort", this.onAbort);
  }

  /** Visits items until `visit` stops it (true) or none is left (false). It can be resumed. */
  read(visit: Visit): Promise<boolean> {
    return this.watch(this.pump(visit));
  }

  /** Runs work that reads, and closes the source however that ends. */
  async use<T>(work: () => Promise<T>): Promise<T> {
    const result = await this.watch(work());
    await this.close();
    return result;
  }

  /** Closes the source, unless it has ended or is closed already. */
  async close(): Promise<void> {
    if (!this.isOver) await unlessAborted(this.release(), this.signal, () => this.release());
  }

  private watch<T>(work: Promise<T>): Promise<T> {
    const closeAndThrow = async (error: unknown): Promise<never> => {
      // The first error is the one that explains the failure.
      await this.release().catch(ignore);
      throw error;
    };
    return unlessAborted(work.catch(closeAndThrow), this.signal, () => this.release());
  }

  /** Only promises are awaited: awaiting every value would cost more than all the rest. */
  private async pump(visit: Visit): Promise<boolean> {
    const { cursor, signal, turns, awaitsItems } = this;
    while (!this.isOver && !signal?.aborted) {
      let step: IteratorResult<unknown>;
      try {
        const next = cursor.next();
        step = isPromise(next) ? await next : next;
      } catch (error) {
        this.end();
        throw error;
      }
      if (step.done) {
        this.end();
        break;
      }
      let item = step.value;
      if (signal?.aborted) guardPromise(item);
      else if (awaitsItems && isPromise(item)) item = await item;
      if (signal?.aborted) break;
      const visited = visit(item, this.position++);
      const stops = typeof visited === "boolean" ? visited : await visited;
      if (signal && !this.isOver && turns.isDue()) {
        turns.stop();
        await nextTurn();
      }
      if (stops) return true;
    }
    return false;
  }

  /** Nobody may be reading. It waits a tick, as a generator that itself aborts is still running. */
  private readonly onAbort = (): void => {
    Promise.resolve()
      .then(() => this.release())
      .catch(ignore);
  };

  private release(): Promise<void> {
    if (!this.isOver) {
      this.end();
      this.closing = this.cursor.close();
    }
    return this.closing ?? Promise.resolve();
  }

  /** A source that has ended, or thrown, has closed itself, so this is all that is left to do. */
  private end(): void {
    this.isOver = true;
    this.turns.stop();
    this.signal?.removeEventListener("abort", this.onAbort);
  }
}
