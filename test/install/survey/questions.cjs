// What the survey asks of every source. A new reduction needs one line here.

/** The items of every source: 1 to 5,000, which is long enough for the kernels. */
exports.ITEMS = Array.from({ length: 5000 }, (_, i) => i + 1);

/**
 * By a reduction's name: its `answer`, and any arguments that go `before` or `after` the source.
 * One that takes no `of` is marked `itemsOnly`, and is not asked of rows.
 */
exports.QUESTIONS = {
  min: { answer: 1 },
  max: { answer: 5000 },
  minmax: { answer: [1, 5000] },
  argmin: { answer: 0, itemsOnly: true },
  argmax: { answer: 4999, itemsOnly: true },
  sum: { answer: 12_502_500 },
  product: { answer: Infinity },
  any: { answer: true },
  all: { answer: true },
  len: { answer: 5000, itemsOnly: true },
  sorted: { answer: exports.ITEMS },
  nsmallest: { before: [2], answer: [1, 2] },
  nlargest: { before: [2], answer: [5000, 4999] },
  mean: { answer: 2500.5 },
  variance: { answer: 2_083_750 },
  stdev: { answer: Math.sqrt(2_083_750) },
  quantile: { after: [[0.25, 1]], answer: [1250.75, 5000] },
  median: { answer: 2500.5 },
  count: { answer: 5000 },
  mode: { answer: 1 },
};
