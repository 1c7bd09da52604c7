import type { Hooks } from "../protocol/register.js";

interface Bitmap {
  readonly size: number;
  readonly isEmpty: boolean;
  minimum(): number;
  maximum(): number;
}

/**
 * Hooks for the `RoaringBitmap32` of roaring-wasm. `min`, `max`, `minmax` and `len` are the
 * bitmap's own, and visit no item.
 *
 * @example
 * register(RoaringBitmap32, roaringBitmap);
 * max(new RoaringBitmap32([3, 9])); // 9
 */
export const roaringBitmap: Hooks<Bitmap> = {
  // Distinct integers have no ties, and none is missing.
  accepts: ["last", "missing"],
  // An empty bitmap claims a minimum of 2^32 - 1 and a maximum of 0.
  min: (bitmap) => (bitmap.isEmpty ? undefined : bitmap.minimum()),
  max: (bitmap) => (bitmap.isEmpty ? undefined : bitmap.maximum()),
  len: (bitmap) => bitmap.size,
};
