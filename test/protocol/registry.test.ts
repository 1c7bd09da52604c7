// A file of its own, since it needs a registry that nothing else has used.
import { expect, test } from "vitest";
import { enrol, registered } from "../../src/protocol/registry.ts";
import { callsTo } from "../support/steps.ts";

const searches = (value) => callsTo(Map.prototype, "get", () => registered(value)).calls;

test("a registration costs an ordinary array or date no search, and nothing once it is undone", () => {
  const undo = enrol(class Bag {}.prototype, { max: () => 1 });
  expect([[], new Date(), new Set()].map(searches)).toEqual([0, 0, 2]);
  undo();
  expect(searches(new Set())).toBe(0);
});
