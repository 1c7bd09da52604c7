import { checkHoldable, leastLength } from "../../engine/collectable.js";
import { type Accumulator, type Call, EMPTY } from "../../engine/reduction.js";
import { fail, MAX_COLLECTED } from "../../errors.js";
import { copyOrdered, doublesOf } from "../../kernels/numbers.js";
import { DECLINE } from "../../protocol/symbols.js";
import type { Block } from "../../sources/block.js";
import { type Method, quantilesOf } from "../../values/place.js";
import { Ranking } from "../ranking/ranking.js";
import { answerOf, everywhere, methodOf, psOf } from "./question.js";
import { quantilesAmong } from "./selection.js";
import { readTerm } from "./terms.js";

const NO_NUMBERS = /* @__PURE__ */ new Float64Array(0);

/** The rule of `quantile` and `median`. Bare numbers are selected from, and anything else is sorted. */
export class Quantiles implements Accumulator {
  private readonly method: Method;
  /** How many items the source says that it has, or 0. */
  private readonly expected: number;
  private count = 0;
  private numbers: Float64Array = NO_NUMBERS;
  /** Holds the items instead, from the first that an equal number could not stand for. */
  private ranking: Ranking | undefined = undefined;
  /** The first NaN or the like, which wins. */
  private unordered: unknown = EMPTY;
  private wereBig: boolean | undefined = undefined;

  constructor(private readonly call: Call) {
    this.method = methodOf(call);
    this.expected = leastLength(call.name, call.source);
    if (call.skips) checkHoldable(call, this.expected);
    else checkHeld(call, this.expected);
  }

  add(value: unknown, key: unknown, position: number): void {
    const item = this.read(value);
    checkHeld(this.call, this.count + 1);
    if (
      typeof item === "number" &&
      this.takesNumbers &&
      (this.method === "linear" || !Object.is(item, -0))
    ) {
      if (this.count === this.numbers.length) this.makeRoom(1);
      this.numbers[this.count] = item;
    } else this.ranked().add(item, this.method === "linear" ? item : key, position);
    this.count++;
  }

  addUnordered(value: unknown): void {
    this.read(value);
    if (this.unordered === EMPTY) this.unordered = value;
  }

  addBlock(block: Block): false | typeof DECLINE {
    if (block.element.big || !this.takesNumbers) return DECLINE;
    const doubles = doublesOf(block);
    if (this.method !== "linear" && hasNegativeZero(doubles, block.count)) return DECLINE;
    this.read(0);
    this.makeRoom(block.count);
    const kept = copyOrdered(doubles, block.count, this.numbers, this.count);
    if (kept < block.count && !block.skipsNaN) this.addUnordered(NaN);
    this.count += kept;
    checkHeld(this.call, this.count);
    return false;
  }

  result(): unknown {
    const { call, count, method } = this;
    if (this.unordered !== EMPTY) return everywhere(call, this.unordered);
    if (count === 0) return everywhere(call, call.fallback);
    if (!this.ranking) return selectFrom(this.numbers, count, call);
    const items = this.ranking.result();
    return answerOf(
      call,
      quantilesOf(psOf(call), method, count, (index) => items[index]),
    );
  }

  private get takesNumbers(): boolean {
    return !this.ranking && !this.call.keepsItems && !this.call.compare;
  }

  private read(value: unknown): unknown {
    if (this.method !== "linear") return value;
    const term = readTerm(value, this.wereBig, this.call);
    this.wereBig = typeof term === "bigint";
    // A line between two integers is the same for their doubles, and those need no sorting.
    return this.wereBig && Number.isSafeInteger(Number(term)) ? Number(term) : term;
  }

  private ranked(): Ranking {
    if (this.ranking) return this.ranking;
    this.ranking = new Ranking(this.call, 1, Infinity);
    for (const number of this.numbers.subarray(0, this.count)) this.ranking.add(number, number, -1);
    this.numbers = NO_NUMBERS;
    return this.ranking;
  }

  private makeRoom(more: number): void {
    const { numbers, count } = this;
    if (count + more <= numbers.length) return;
    const expected = count === 0 ? this.expected || 8 : Math.ceil(1.5 * count);
    this.numbers = new Float64Array(Math.max(count + more, Math.min(expected, MAX_COLLECTED)));
    this.numbers.set(numbers.subarray(0, count));
  }
}

function checkHeld({ name }: Call, count: number): void {
  if (count > MAX_COLLECTED)
    fail({ name }, "it would hold more than 100 million items", undefined, RangeError);
}

/** The answer for a block that holds every item, and is the call's own to reorder. */
export function quantilesOfBlock(block: Block, call: Call): unknown {
  const doubles = block.numbers as Float64Array;
  if (call.keepsItems || (methodOf(call) !== "linear" && hasNegativeZero(doubles, block.count))) {
    return undefined;
  }
  const { count, skipsNaN } = block;
  return selectFrom(doubles, skipsNaN ? copyOrdered(doubles, count, doubles, 0) : count, call);
}

function selectFrom(doubles: Float64Array, count: number, call: Call): unknown {
  const quantiles = quantilesAmong(doubles, count, psOf(call), methodOf(call));
  return quantiles ? answerOf(call, quantiles) : everywhere(call, NaN);
}

/** Selection is not stable, and of equal numbers only the zeros can be told apart. */
function hasNegativeZero(doubles: Float64Array, count: number): boolean {
  for (let i = 0; i < count; i++) if (Object.is(doubles[i], -0)) return true;
  return false;
}
