// Whether the bytes from `start` to `end`, which are at least 64, hold an item whose truthiness is
// `truthy`. Zero and NaN are falsy.

/** All ones in each lane that is falsy. */
function falsy<T>(at: usize): v128 {
  const items = v128.load(at);
  const zero = i32x4.splat(0);
  if (isFloat<T>()) return v128.or(v128.eq<T>(items, zero), v128.ne<T>(items, items));
  else return v128.eq<T>(items, zero);
}

function holds<T>(start: usize, end: usize, truthy: bool): bool {
  let some = i32x4.splat(0);
  let every = i32x4.splat(-1);
  for (let next = start; next < end; next += 64) {
    // Seeing an item twice does no harm, so the last step overlaps the one before.
    const at = min(next, end - 64);
    const w = falsy<T>(at);
    const x = falsy<T>(at + 16);
    const y = falsy<T>(at + 32);
    const z = falsy<T>(at + 48);
    if (truthy) every = v128.and(every, v128.and(v128.and(w, x), v128.and(y, z)));
    else some = v128.or(some, v128.or(v128.or(w, x), v128.or(y, z)));
  }
  return v128.any_true(v128.or(some, v128.not(every)));
}

export function f4(start: usize, end: usize, truthy: bool): bool {
  return holds<f32>(start, end, truthy);
}

export function f8(start: usize, end: usize, truthy: bool): bool {
  return holds<f64>(start, end, truthy);
}

export function n1(start: usize, end: usize, truthy: bool): bool {
  return holds<i8>(start, end, truthy);
}

export function n2(start: usize, end: usize, truthy: bool): bool {
  return holds<i16>(start, end, truthy);
}

export function n4(start: usize, end: usize, truthy: bool): bool {
  return holds<i32>(start, end, truthy);
}

export function n8(start: usize, end: usize, truthy: bool): bool {
  return holds<i64>(start, end, truthy);
}
