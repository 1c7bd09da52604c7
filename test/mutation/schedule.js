// Which tests judge a mutant, and in which order. Either can only make the score too low.
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { FILES } from "./suite.js";

/** The milliseconds of tests that a mutant must survive. Most are reached by less. */
const BUDGET = 1000 * Number(process.env.MUTATION_SECONDS ?? 1.5);

/** Mutants come in the order of the source, so the last killers are the likeliest next ones. */
const COOLING = 0.97;

/** A test's chance before it has killed: it imports the mutant's file, its folder, or neither. */
const [OF_FILE, OF_FOLDER, OF_OTHER] = [1, 0.3, 0.005];

export const fileOf = (id) => id.split("#")[0];

export class Schedule {
  #heat = new Map();
  #texts = new Map(FILES.map((file) => [file, readFileSync(file, "utf8")]));

  /** @param costs The milliseconds that each test takes without a mutant, by its id. */
  constructor(costs) {
    this.costs = costs;
  }

  /** The tests to run of those that reach a mutant, with the best chance for their cost first. */
  choose(mutatedFile, ids = Object.keys(this.costs)) {
    const path = mutatedFile.slice(mutatedFile.lastIndexOf("/src/"));
    const chanceOf = (text) =>
      text.includes(path) ? OF_FILE : text.includes(dirname(path)) ? OF_FOLDER : OF_OTHER;
    const chances = new Map([...this.#texts].map(([file, text]) => [file, chanceOf(text)]));
    const priced = ids.map((id) => {
      const chance = chances.get(fileOf(id)) + (this.#heat.get(id) ?? 0);
      return { id, price: (this.costs[id] + 1) / chance };
    });
    const chosen = [];
    let spent = 0;
    for (const { id } of priced.sort((a, b) => a.price - b.price)) {
      if (spent >= BUDGET) break;
      chosen.push(id);
      spent += this.costs[id];
    }
    return chosen;
  }

  noteKiller(id) {
    for (const [other, heat] of this.#heat) this.#heat.set(other, heat * COOLING);
    this.#heat.set(id, (this.#heat.get(id) ?? 0) + 1);
  }
}
