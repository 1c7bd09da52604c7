// What the instrumented library reports to, by way of the code that bundle.js writes into it.

const MAX_MUTANTS = 20_000;

/** So many steps pass between two looks at the clock. */
const FUEL = 200_000;

/** The processor time of this process in milliseconds, to which a busy machine adds nothing. */
export function now() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export class Probe {
  /** For each mutant, how often it has been reached, if that is counted. */
  hits = undefined;
  fuel = FUEL;
  deadline = Infinity;
  /** Why the mutant is taken to run in an endless loop, once it is. */
  loop = undefined;

  /** Switches on the mutant `active`, which may be reached `hitLimit` times. */
  constructor(active = -1, hitLimit = 2 ** 53) {
    this.active = active;
    this.hitsLeft = hitLimit;
  }

  static counting() {
    return Object.assign(new Probe(), { hits: new Float64Array(MAX_MUTANTS) });
  }

  reach() {
    if (--this.hitsLeft < 0) this.stop("Hit limit reached");
    // A mutant stands in place of the step that would have used the fuel.
    if (--this.fuel === 0) this.refuel();
    return true;
  }

  refuel() {
    this.fuel = FUEL;
    if (now() > this.deadline) this.stop("Processor time used up");
  }

  stop(reason) {
    this.loop ??= reason;
    throw new Error(reason);
  }

  /** Adds the hits so far to `counts`, and forgets them. */
  moveHits(counts) {
    const { hits } = this;
    for (let id = 0; id < hits.length; id++) {
      if (hits[id] > 0) counts[id] = (counts[id] ?? 0) + hits[id];
    }
    hits.fill(0);
    return counts;
  }
}
