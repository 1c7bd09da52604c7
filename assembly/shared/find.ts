/**
 * The index of the first or last item that equals `value`, among the bytes from `start` to `end`,
 * which are at least 16. NaN equals NaN. It is -1 where there is none.
 */
export function find<T>(start: usize, end: usize, value: T, last: bool): i32 {
  const wanted = v128.splat<T>(value);
  const size = end - start;
  for (let done: usize = 0; done < size; done += 16) {
    // Seeing an item twice does no harm, so the last step overlaps the one before.
    const distance = min(done, size - 16);
    const offset = last ? size - 16 - distance : distance;
    const items = v128.load(start + offset);
    const same = value === value ? v128.eq<T>(items, wanted) : v128.ne<T>(items, items);
    const bytes = i8x16.bitmask(same);
    if (bytes) return <i32>((offset + (last ? 31 - clz(bytes) : ctz(bytes))) / sizeof<T>());
  }
  return -1;
}
