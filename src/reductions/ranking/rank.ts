import { loadKeys, selectFirst, sortNumbers } from "../../kernels/sort/numbers.js";
import { FEW, type Room, roomFor, tinyRoom } from "../../kernels/sort/room.js";
import { FEW_TEXTS, sortTexts } from "../../kernels/sort/text.js";
import type { Block } from "../../sources/block.js";

/** 1 ranks the least first, and -1 the greatest. */
export type Sign = -1 | 1;

/** A room whose first `count` indices are in order. */
export interface Ranks {
  readonly room: Room;
  readonly count: number;
}

/**
 * Ranks `length` keys by their numbers, or by `texts` if those are given. A key whose number is NaN
 * is left out. Equal keys keep their order, which is tracked only `withOrder`.
 */
export function rank(
  numbers: Float64Array | readonly number[],
  texts: readonly string[] | undefined,
  length: number,
  sign: Sign,
  withOrder: boolean,
): Ranks {
  // So few strings are sorted by insertion, with no kernel.
  const room = texts && length <= FEW_TEXTS ? tinyRoom() : roomFor(length);
  const count = loadKeys(room, numbers, length, sign);
  if (texts) sortTexts(room, texts, 0, count, sign);
  else sortNumbers(room, 0, count, withOrder);
  return { room, count };
}

/** The first `limit` values in order, where the keys are the values. */
export function rankedNumbers(
  { room: { keys }, count }: Ranks,
  sign: Sign,
  limit: number,
): number[] {
  const ranked = new Array<number>(Math.min(count, limit));
  for (let i = 0; i < ranked.length; i++) ranked[i] = keys[i] * sign;
  return ranked;
}

/** The first `limit` values in order. */
export function rankedValues(
  { room: { order }, count }: Ranks,
  values: readonly unknown[],
  limit: number,
): unknown[] {
  const ranked = new Array<unknown>(Math.min(count, limit));
  for (let i = 0; i < ranked.length; i++) ranked[i] = values[order[i]];
  return ranked;
}

/** The first `limit` of a block that holds every item, unless a bar would serve better. */
export function rankBlock(
  block: Block,
  sign: Sign,
  limit: number,
  skipsNaN: boolean,
): unknown[] | undefined {
  const { count } = block;
  const numbers = block.numbers as Float64Array;
  const texts = block.kind === "text" ? (block.keys as string[]) : undefined;
  const values = block.items ?? block.keys;
  let ranks: Ranks;
  if (!texts && Math.min(limit, count) <= FEW) {
    const room = tinyRoom();
    ranks = {
      room,
      count: selectFirst(room, numbers, count, sign, Math.min(limit, FEW), skipsNaN),
    };
    if (ranks.count < 0) return undefined;
  } else {
    if (count > 8 * limit + 64) return undefined;
    ranks = rank(numbers, texts, count, sign, values !== undefined);
    if (ranks.count < count && !skipsNaN) return undefined;
  }
  return values ? rankedValues(ranks, values, limit) : rankedNumbers(ranks, sign, limit);
}
