/** Numbers in [0, 1), the same for the same seed. */
export function randomFrom(seed: number) {
  let state = seed;
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  return () => next() * (1 - 2 ** -26) + next() * 2 ** -26;
}

export const pick = (random, list) => list[Math.floor(random() * list.length)];

/** Ways to make item `i`, where `scale` is one random magnitude for the whole list. */
export const SHAPES = {
  even: (random) => random() * 200 - 50,
  cents: (random) => Math.round(random() * 1e5) / 100,
  "small integers": (random) => Math.floor(random() * 9),
  "far from zero": (random) => 1e9 + random(),
  "far below zero, in few steps": (random) => -(2 ** 52) - Math.floor(random() * 4),
  "a long ramp": (random, i) => 1e6 + 200 * i + random(),
  equal: (_, __, scale) => 0.1 * scale,
  "equal but for a few": (random, _, scale) => (random() < 0.01 ? 0 : 0.1 * scale),
  subnormal: (random) => Math.floor(random() * 9 - 3) * Number.MIN_VALUE,
  "of one far magnitude": (random, _, scale) => (random() - 0.3) * scale,
  "from 1e-150 to 1e150": (random) => (random() - 0.5) * 10 ** (300 * random() - 150),
  "near overflow": (random) => pick(random, [1, 1, -1]) * Number.MAX_VALUE * (1 - random() / 4),
  "a bit apart": (random) => 1 + Math.floor(random() * 4) * Number.EPSILON,
  "halfway, but for a crumb": (random) => pick(random, [2 ** 53, 1, 1, 3, 2 ** -70, -(2 ** -700)]),
  "with a heavy tail": (random) => 1 / random() ** 3,
  "with zeros and infinities": (random) => pick(random, [0, -0, 0, -0, 1, -1, Infinity, -Infinity]),
};

export function sample(random, shape, length: number): number[] {
  const scale = 10 ** Math.floor(600 * random() - 300);
  return Array.from({ length }, (_, i) => shape(random, i, scale));
}
