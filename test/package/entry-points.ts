const REDUCTIONS = `min max minmax argmin argmax sum product any all len sorted nsmallest nlargest
  mean variance stdev quantile median count mode summarize summarizeBy rolling running`;

/** Each entry point with its run-time names. Whatever is exported is supported for good. */
export const ENTRY_POINTS = Object.entries({
  shortfold: `${REDUCTIONS} clamp compare parseNumber
    protocol DECLINE register explain EmptyError UnboundedError allocate
    range interval countFrom cycle repeat geometric divisors spans
    SortedList MinMaxHeap TrackedList SlidingWindow`,
  "shortfold/adapters":
    "sortedBtree heapJs mnemonistHeap roaringBitmap typedFastBitSet arrowVector arrowTable",
  "shortfold/async": REDUCTIONS,
  "shortfold/sql": "fromPostgres fromSqlite",
  "shortfold/tensor": "tensor",
  "shortfold/testing": "checkLaws",
}).map(([specifier, names]) => ({ specifier, names: names.split(/\s+/).sort() }));
