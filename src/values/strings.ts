const HIGH_UNIT = /[\ud800-\uffff]/;

/**
 * Whether `<` ranks a string against every other by code point. Two strings are ranked by the first
 * units that differ, and if one of those is below the surrogates, units and code points agree.
 */
export function ranksByUnits(text: string): boolean {
  return !HIGH_UNIT.test(text);
}

/** Compares by code point, as -1, 0 or 1. A lone surrogate counts as the code point it is. */
export function compareStrings(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const left = a.charCodeAt(i);
    const right = b.charCodeAt(i);
    if (left === right) continue;
    // Units and code points agree below the surrogates.
    if (left < 0xd800 && right < 0xd800) return left < right ? -1 : 1;
    // The first unit that differs may be the second half of a pair.
    return Math.sign(pointAt(a, i - 1) - pointAt(b, i - 1) || pointAt(a, i) - pointAt(b, i));
  }
  return Math.sign(a.length - b.length);
}

function pointAt(text: string, index: number): number {
  return text.codePointAt(index) ?? 0;
}
