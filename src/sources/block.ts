import { DOUBLE, type Element } from "../kernels/element.js";
import type { Numbers } from "../kernels/numbers.js";
import type { Arena } from "../kernels/wasm.js";
import type { KeyKind } from "../values/keys.js";
import type { TypedArray } from "../values/kinds.js";

/**
 * Neighbouring items whose keys are all of one kind. `numbers` holds the keys, or for dates their
 * times. A missing key that is skipped or placed keeps its place, as a gap: NaN there, and nothing in `keys`.
 */
export class Block implements Numbers {
  count = 0;
  copy = 0;
  home: Arena | undefined = undefined;
  /** Undefined while a block that may take any kind has only gaps. */
  kind: KeyKind | undefined;
  /** The keys, where they are dates or text. */
  keys: unknown[] | undefined = undefined;
  /** The items, where they are chosen by a `key`. */
  items: unknown[] | undefined = undefined;
  /** How far apart the items' positions in the source are. */
  pace = 1;

  constructor(
    readonly numbers: TypedArray,
    readonly element: Element,
    /** That of the first item, in the source. */
    readonly position: number,
    readonly skipsNaN: boolean,
  ) {
    this.kind = element.big ? "bigint" : "number";
  }

  keyAt(index: number): unknown {
    if (this.keys) return this.keys[index];
    // A read that sees only one kind of typed array is several times faster.
    return this.element === DOUBLE ? (this.numbers as Float64Array)[index] : this.numbers[index];
  }

  /** What a reduction returns for an item. */
  valueAt(index: number): unknown {
    return this.items ? this.items[index] : this.keyAt(index);
  }

  positionAt(index: number): number {
    return this.position + index * this.pace;
  }

  /** Whether it holds anything but gaps. */
  hasItem(): boolean {
    if (!this.skipsNaN) return this.count > 0;
    for (let i = 0; i < this.count; i++) if (!Number.isNaN(this.numbers[i])) return true;
    return false;
  }
}
