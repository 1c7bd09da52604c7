// Both extremes of the floats from `start` to `end`, by the method of extremes.ts. One pass for the
// two is a fifth faster than one for each. A function returns the greatest, and `least` the other.

import { across, greater, unmasked } from "./shared/vectors";

let leastItem: f64 = 0;

export function least(): f64 {
  return leastItem;
}

function ends<T>(start: usize, end: usize, skipNaN: bool): f64 {
  let lowA = v128.splat<T>(<T>Infinity);
  let lowB = lowA;
  let highA = v128.neg<T>(lowA);
  let highB = highA;
  let ordered = i32x4.splat(-1);
  for (let at = start; at < end; at += 64) {
    let w = v128.load(at);
    const x = v128.load(at, 16);
    let y = v128.load(at, 32);
    const z = v128.load(at, 48);
    if (skipNaN) {
      w = unmasked<T>(w, x);
      y = unmasked<T>(y, z);
    }
    lowA = v128.pmin<T>(lowA, v128.pmin<T>(w, x));
    lowB = v128.pmin<T>(lowB, v128.pmin<T>(y, z));
    w = v128.pmax<T>(w, x);
    y = v128.pmax<T>(y, z);
    highA = v128.pmax<T>(highA, w);
    highB = v128.pmax<T>(highB, y);
    ordered = v128.and(ordered, v128.and(v128.ge<T>(w, x), v128.ge<T>(y, z)));
  }
  leastItem = NaN;
  if (!skipNaN && !i8x16.all_true(ordered)) return NaN;
  leastItem = -v128.extract_lane<T>(across<T>(v128.neg<T>(v128.pmin<T>(lowA, lowB))), 0);
  return v128.extract_lane<T>(across<T>(greater<T>(highA, highB)), 0);
}

export function f4(start: usize, end: usize, skipNaN: bool): f64 {
  return ends<f32>(start, end, skipNaN);
}

export function f8(start: usize, end: usize, skipNaN: bool): f64 {
  return ends<f64>(start, end, skipNaN);
}
