import { all, any, EmptyError, max, sorted, sum } from "shortfold";
import { describe, expect, test } from "vitest";
import { argumentsFor, expectError, TAKERS } from "../support/calls.ts";
import { GENERAL_ROUTES } from "../support/routes.ts";

const skip = { missing: "skip" };
const SCANS = GENERAL_ROUTES.filter(({ name }) => !name.includes("hooks"));

describe.each([
  ["a path", () => ({ box: { kg: 4 } }), "box.kg", "(item) => item?.box?.kg"],
  ["a path with an index", () => ({ kg: [4] }), "kg[0]", '(item) => item?.kg?.["0"]'],
  ["an entry of a map", () => new Map([["kg", 4]]), "kg", '(item) => item.get("kg")'],
  ["a name in another case", () => ({ Qty: 4 }), "qty", '"Qty"'],
  ["a name with space", () => ({ " qty ": 4 }), "qty", '" qty "'],
  ["a name with a byte order mark", () => ({ "\uFEFFqty": 4 }), "qty", '"\\uFEFFqty"'],
])("a name that the items hold as %s", (_, make, name, way) => {
  test("is a TypeError that shows the way, on every route and whatever missing says", async () => {
    for (const route of SCANS) {
      for (const reduction of TAKERS.of) {
        const forms = [{ of: name }];
        if (TAKERS.missing.includes(reduction)) forms.push({ of: name, ...skip });
        if (TAKERS.key.includes(reduction))
          forms.push({ key: name, ...skip }, { key: [name], ...skip });
        if (reduction === "sorted") forms.push({ key: name, missing: "last" });
        if (reduction === "sum") forms.push({ of: name, ...skip, initial: 1 });
        for (const options of forms) {
          const args = argumentsFor(reduction, route.source([make(), make()]), options);
          await expect(async () => route.library[reduction](...args)).rejects.toThrow(way);
        }
      }
    }
  });

  test("is read by following that way", () => {
    expect(sum([make(), make()], { of: new Function(`return ${way}`)(), ...skip })).toBe(8);
  });

  test("is an ordinary gap if any item has the name itself", () => {
    for (const source of [(items) => items, (items) => items.values()]) {
      expect(sum(source([make(), { [name]: null }]), { of: name, ...skip })).toBe(0);
      expect(max(source([make(), { [name]: 2 }]), { of: name, ...skip })).toBe(2);
      expect(any(source([make(), { [name]: 0 }]), { of: name })).toBe(false);
    }
    expect(all([make(), { [name]: 1 }], { of: name })).toBe(false);
  });
});

describe("any other error about an absent property", () => {
  const people = [{ name: "Ada", age: 36 }];

  test("lists the names that the item has, and does not advise to skip them all", () => {
    const listed = /no property "aeg", only "name", "age"( \(item 0\))?; check the name$/;
    expectError(() => sum(people, { of: "aeg" }), TypeError, listed);
    expectError(() => sorted(people, { key: ["name", "aeg"] }), TypeError, listed);
    expectError(() => max(people, { key: "aeg", ...skip }), EmptyError, listed);
    expectError(() => max(people.values(), { key: "aeg", ...skip }), EmptyError, listed);
  });

  test("advises missing where other items have it", () => {
    expectError(() => sum([{ id: 1 }, ...people], { of: "age" }), TypeError, 'only "id"', "skip");
    expectError(() => sum([...people, {}].values(), { of: "age" }), TypeError, "item 1", "skip");
    expectError(() => sum(people.values(), { of: "aeg" }), TypeError, "if later items have it");
  });

  test("is no error with missing, where the first item holds nothing like it", () => {
    expect(sum(people, { of: "bonus", ...skip })).toBe(0);
  });
});
