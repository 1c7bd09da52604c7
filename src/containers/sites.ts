import type { Site } from "../errors.js";
import type { Asker } from "../values/advice.js";

/** Where a key comes in, and is refused if it has no order with one that is held. */
export function entrance(name: string): Asker {
  return { name, cureForKinds: "make the container with a { key } or { compare } for both" };
}

/** Where held keys meet. It is too late to refuse one, so those that have no order tie. */
export function amongHeld(name: string): Site {
  return { name, whenIncomparable: () => 0 };
}
