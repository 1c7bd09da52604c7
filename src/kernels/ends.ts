import type { TypedArray } from "../values/kinds.js";
import { ENDS } from "./binaries.js";
import type { Element } from "./element.js";
import { type ExtremeReader, vectorReader } from "./extremes.js";
import { stage } from "./stage.js";

/** `vectorReader` for a caller that wants both extremes of each block. */
export function endsReader(
  array: TypedArray,
  element: Element,
  skipNaN: boolean,
): ExtremeReader | undefined {
  if (!element.float) return vectorReader(array, element, skipNaN);
  const staged = stage(ENDS, array);
  if (!staged) return undefined;
  const { kernel, bytes } = element;
  const { [kernel]: greatest, least } = staged.kernels;
  return (start, end) => {
    const address = staged.load(start * bytes, end * bytes);
    const high = greatest(address, address + (end - start) * bytes, skipNaN);
    return (direction) => (direction > 0 ? high : least());
  };
}
