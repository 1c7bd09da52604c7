// The fast lane of `variance`, `stdev` and `median`: a short plain array of numbers, or of rows by `of`.
import { laneOptions, OF, resume, Stop } from "../../engine/lane.js";
import type { Reduction } from "../../engine/reduction.js";
import { isPlainArray, walk } from "../../engine/walk.js";
import type { Holder } from "../../protocol/hooks.js";
import { returnBuffer, takeBuffer } from "../../sources/buffers.js";
import { copyShort } from "../../sources/copy-numbers.js";
import { readLength } from "../../sources/v8/read.js";
import { startsBoxed } from "../../sources/v8/storage.js";
import { type Selector, select } from "../../values/keys.js";

/** With more rows, a loop of the selector's own repays the walk. */
const FEW_ROWS = 16;

/** The answer for some doubles, of which there is one at least. NaN leaves it to the walk. */
export type OfDoubles = (doubles: Float64Array, count: number) => number;

export function fewLane(
  reduction: Reduction,
  ofDoubles: OfDoubles,
  source: unknown,
  options: unknown,
): unknown {
  if (!isPlainArray(source, reduction)) return walk(reduction, [source, options]);
  if (options === undefined) {
    const count = readLength(source);
    const doubles = takeBuffer(0);
    const answer = count > 0 && copyShort(source, count, doubles) ? ofDoubles(doubles, count) : NaN;
    returnBuffer(doubles);
    return answer === answer ? answer : walk(reduction, [source]);
  }
  const isFunction = typeof options === "function";
  if (
    (!isFunction && laneOptions(options) !== OF) ||
    !startsBoxed(source) ||
    source.length > FEW_ROWS
  ) {
    return walk(reduction, [source, options]);
  }
  const found = ofRows(
    source,
    (isFunction ? options : (options as Holder).of) as Selector,
    ofDoubles,
  );
  return typeof found === "number" ? found : resume(reduction, source, options, found);
}

function ofRows(rows: readonly unknown[], selector: Selector, ofDoubles: OfDoubles): number | Stop {
  const doubles = takeBuffer(0);
  let stop: Stop | undefined;
  let count = 0;
  for (; count < rows.length; count++) {
    const row = rows[count];
    const term = select(selector, row);
    // A callback may make the array longer.
    if (typeof term !== "number" || count === FEW_ROWS) {
      stop = new Stop(count, row, term);
      break;
    }
    doubles[count] = term;
  }
  const answer = stop ? NaN : ofDoubles(doubles, count);
  if (answer !== answer) {
    stop ??= new Stop(-1);
    for (let i = 0; i < count; i++) stop.keep(doubles[i], doubles[i], i);
  }
  returnBuffer(doubles);
  return stop ?? answer;
}
