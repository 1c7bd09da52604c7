import type { Accumulator, Call } from "../../engine/reduction.js";
import { addTo, Parts } from "../parts.js";
import { type Lane, laneFor } from "./lanes.js";

/** The group at hand, and the position in it of the item at hand. */
export interface Seat {
  group: number;
  position: number;
  /** How many items each group has. */
  readonly sizes: readonly number[];
}

/** One step in every group. */
export class Grouped extends Parts {
  readonly lane: Lane | undefined;
  /** A result counts in its group. Any other position is for errors, and those count in the source. */
  private readonly givesPosition: boolean;
  /** Of the groups that have needed one. */
  private readonly accumulators: (Accumulator | undefined)[] = [];
  /** The groups in which no later item can matter. */
  private decided: Set<number> | undefined = undefined;

  constructor(
    call: Call,
    private readonly seat: Seat,
  ) {
    super(call);
    this.lane = laneFor(call);
    this.givesPosition = call.name.startsWith("arg");
  }

  get isDecided(): boolean {
    return this.decided?.has(this.seat.group) === true;
  }

  /** That of the group at hand, which is asked once. */
  result(): unknown {
    const { accumulators, seat, call } = this;
    const { group } = seat;
    const held = group < accumulators.length ? accumulators[group] : undefined;
    if (held) accumulators[group] = undefined;
    const accumulator = held ?? this.startGroup(group);
    if (call.reduction.ignoresItems) accumulator.recount?.(seat.sizes[group]);
    return accumulator.result();
  }

  protected take(value: unknown, key: unknown, inSource: number): void {
    const { accumulators } = this;
    const { group } = this.seat;
    const position = this.givesPosition ? this.seat.position : inSource;
    if (typeof key === "number" && this.lane?.add(group, key, value, position)) return;
    while (accumulators.length <= group) accumulators.push(undefined);
    accumulators[group] ??= this.startGroup(group);
    if (addTo(accumulators[group], value, key, position) !== true) return;
    this.decided ??= new Set();
    this.decided.add(group);
  }

  private startGroup(group: number): Accumulator {
    const accumulator = this.start();
    this.lane?.handOver(group, accumulator);
    return accumulator;
  }
}
