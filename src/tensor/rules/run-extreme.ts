import { type Element, elementOf } from "../../kernels/element.js";
import { type Direction, type ExtremeReader, vectorReader } from "../../kernels/extremes.js";
import { STEP_BYTES } from "../../kernels/stage.js";
import { plainReader } from "../../scans/plain-extreme.js";
import type { NumberArray } from "../../values/kinds.js";
import { readRow } from "../blocks.js";
import type { Walk } from "../walk.js";

const ROW_STEP = STEP_BYTES / 8;

/**
 * Gives the extreme of at most `MAX_LANES` items of a run: NaN if they hold one that counts, the
 * far infinity if all are skipped, and a zero of either sign.
 */
export type RunExtreme = (walk: Walk, address: number, count: number) => number;

/**
 * Reads runs of one array. It goes straight to the kernels, because a public call for each run
 * would cost more than they take for a thousand items.
 */
export function extremeOfRuns(direction: Direction, skipNaN: boolean): RunExtreme {
  const readerOf = (array: NumberArray): ExtremeReader =>
    vectorReader(array, elementOf(array) as Element, skipNaN) ?? plainReader(array, skipNaN);
  let ofData: ExtremeReader | undefined;
  let ofRow: ExtremeReader | undefined;
  return ({ data, run }, address, count) => {
    const step = STEP_BYTES / data.BYTES_PER_ELEMENT;
    if (run.stride === 1 && count >= step) {
      ofData ??= readerOf(data);
      // A reader takes whole steps, so a ragged end is read as one more, which overlaps.
      const end = address + count;
      const most = ofData(address, end - (count % step))(direction) as number;
      if (count % step === 0) return most;
      return (direction < 0 ? Math.min : Math.max)(
        most,
        ofData(end - step, end)(direction) as number,
      );
    }
    const row = readRow(data, address, run.stride, count);
    const end = Math.ceil(count / ROW_STEP) * ROW_STEP;
    row.fill(row[0], count, end);
    ofRow ??= readerOf(row);
    return ofRow(0, end)(direction) as number;
  };
}
