import { describe, expect, test } from "vitest";
import { HOSTS } from "../support/hosts.ts";
import { KINDS } from "../support/kinds.ts";

const VECTOR = 16;
const STRIDE = 4 * VECTOR;
const BLOCK = 64 * 1024;
const SUM_BLOCK = 16 * 1024;
/** What `any` and `all` read before their first whole block. */
const FIRST_LOOK = 1024;

/** A block, then a stride, a vector and a ragged end; and every position near an edge. */
function layout(size: number) {
  const length = (BLOCK + STRIDE + 2 * VECTOR) / size - 1;
  const reach = (STRIDE + VECTOR) / size;
  const edges = [0, FIRST_LOOK / size, SUM_BLOCK / size, BLOCK / size, length];
  const positions = Array.from({ length }, (_, i) => i).filter((i) =>
    edges.some((edge) => Math.abs(i - edge) <= reach),
  );
  return { length, positions };
}

const LAST = { last: true };
const SKIP = { missing: "skip" };

describe.each(HOSTS.slice(0, 2))("$name", ({ library }) => {
  const { min, max, minmax, argmin, argmax, sum, any, all } = library;

  describe.each(KINDS)(
    "at every position near an edge of a $name",
    ({ Type, cast, float, low, high }) => {
      const { length, positions } = layout(Type.BYTES_PER_ELEMENT);
      const [one, five, nine] = [1, 5, 9].map(cast);

      function sweep(background, value, check) {
        const items = new Type(length).fill(background);
        for (const position of positions) {
          items[position] = value;
          check(items, position);
          items[position] = background;
        }
      }

      test("the extreme is found", () => {
        sweep(five, nine, (items, at) => {
          expect([max(items), argmax(items), minmax(items), sum(items)]).toEqual([
            nine,
            at,
            [five, nine],
            cast(5 * length + 4),
          ]);
        });
        sweep(five, one, (items, at) => {
          expect([min(items), argmin(items, LAST), minmax(items)]).toEqual([one, at, [one, five]]);
        });
      });

      test("the first of a tie wins, or the last with last", () => {
        for (const [value, find] of [
          [nine, argmax],
          [one, argmin],
        ]) {
          sweep(five, value, (items, at) => {
            const distance = [1, VECTOR / Type.BYTES_PER_ELEMENT, BLOCK / Type.BYTES_PER_ELEMENT][
              at % 3
            ];
            const twin = (at + distance) % length;
            items[twin] = value;
            expect([find(items), find(items, LAST)]).toEqual([
              Math.min(at, twin),
              Math.max(at, twin),
            ]);
            items[twin] = five;
          });
        }
      });

      test("the type's limit is found, and hides neither the other end nor a later tie", () => {
        for (const [limit, other, find] of [
          [high, low, argmax],
          [low, high, argmin],
        ]) {
          sweep(five, limit, (items, at) => {
            if (at >= length - 2) return;
            items.set([other, limit], length - 2);
            expect([find(items), find(items, LAST), minmax(items)]).toEqual([
              at,
              length - 1,
              [low, high],
            ]);
            items.fill(five, length - 2);
          });
        }
      });

      test("the one truthy or falsy item is found", () => {
        for (const falsy of float ? [0, -0, NaN] : [cast(0)]) {
          expect(any(new Type(length).fill(falsy))).toBe(false);
          sweep(falsy, one, (items) => expect(any(items)).toBe(true));
          sweep(one, falsy, (items) => expect(all(items)).toBe(false));
        }
        expect(all(new Type(length).fill(high))).toBe(true);
      });

      if (!float) return;

      test("a NaN wins, even over the infinities", () => {
        for (const background of [5, Infinity, -Infinity]) {
          sweep(background, NaN, (items, at) => {
            expect([min(items), max(items), minmax(items), sum(items)]).toEqual([
              NaN,
              NaN,
              [NaN, NaN],
              NaN,
            ]);
            expect([argmin(items), argmax(items), argmax(items, LAST)]).toEqual([at, at, at]);
          });
        }
      });

      test("a NaN is skipped or refused on request", () => {
        sweep(5, NaN, (items, at) => {
          expect([minmax(items, SKIP), sum(items, SKIP)]).toEqual([[5, 5], 5 * (length - 1)]);
          expect(argmax(items, SKIP)).toBe(at === 0 ? 1 : 0);
          expect(() => max(items, { missing: "throw" })).toThrow(new RegExp(`item ${at}\\b`));
        });
      });

      test("the one item among NaNs is found", () => {
        for (const value of [5, Infinity, -Infinity]) {
          sweep(NaN, value, (items, at) => {
            expect([min(items, SKIP), max(items, SKIP), sum(items, SKIP)]).toEqual([
              value,
              value,
              value,
            ]);
            expect([argmin(items, SKIP), argmax(items, { ...SKIP, ...LAST })]).toEqual([at, at]);
          });
        }
      });

      test("the first zero keeps its sign, or the last with last", () => {
        for (const [background, find, end] of [
          [-1, max, 1],
          [1, min, 0],
        ]) {
          for (const zero of [0, -0]) {
            sweep(background, zero, (items, at) => {
              const twin = (at + 1 + (at % 7)) % length;
              items[twin] = -zero;
              const [first, last] = at < twin ? [zero, -zero] : [-zero, zero];
              expect([find(items), find(items, LAST)]).toEqual([first, last]);
              expect([minmax(items)[end], minmax(items, LAST)[end]]).toEqual([first, last]);
              items[twin] = background;
            });
          }
        }
      });
    },
  );
});
