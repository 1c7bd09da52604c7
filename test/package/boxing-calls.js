// Prints the calls that have boxed the doubles that they were given.
import * as sf from "shortfold";
import * as later from "shortfold/async";
import { tensor } from "shortfold/tensor";

const holdsDoubles = new Function("array", "return %HasDoubleElements(array)");
const skip = { missing: "skip" };
const twice = (x) => 2 * x;

const CALLS = [
  ...["min", "max", "minmax", "argmin", "argmax", "sum", "product", "sorted"].flatMap((name) =>
    [undefined, skip, { of: twice }].map((options) => [name, options]),
  ),
  ...[{ key: twice }, { last: true }, { compare: (a, b) => a - b }].map((options) => [
    "max",
    options,
  ]),
  ...["any", "all", "sum"].map((name) => [name, (x) => name !== "any" && x]),
  ["all"],
  ["len"],
  ["sorted", { key: twice }],
].map(([name, options]) => [
  `${name} ${Object.keys(options ?? {})}`,
  (array) => Reflect.get(sf, name)(array, options),
]);

for (const action of [
  (array) => sf.nlargest(3, array),
  (array) => sf.nsmallest(30, array, { key: twice }),
  (array) => sf.compare(array, array),
  (array) => sf.max([array, array]),
  (array) => sf.max(sf.cycle(array)),
  (array) => new sf.MinMaxHeap(array),
  (array) => later.max(array),
  (array) => tensor([array, array]),
  (array) => sf.sum(tensor(array, [array.length])),
]) {
  CALLS.push([String(action), action]);
}

/** The six ways in which V8 stores an array. */
function arraysOf(length) {
  const parse = (item) => JSON.parse(JSON.stringify(Array.from({ length }, (_, i) => item(i))));
  const packed = () => [
    parse((i) => i + 0.5),
    parse((i) => i + 1),
    [null, ...parse((i) => i + 0.5)].slice(1),
  ];
  const holey = packed();
  for (const array of holey) {
    array.length = length + 1;
    array.length = length;
  }
  return [...packed(), ...holey];
}

const boxing = new Set();
for (let round = 0; round < 3; round++) {
  for (const [name, action] of CALLS) {
    for (const [length, times] of [
      [5, 300],
      [100, 20],
      [3000, 1],
    ]) {
      const arrays = arraysOf(length);
      const doubles = arrays.filter(holdsDoubles);
      if (doubles.length !== 2) throw new Error("the inputs are not stored as expected");
      for (let i = 0; i < times; i++) for (const array of arrays) action(array);
      if (!doubles.every(holdsDoubles)) boxing.add(name);
    }
  }
}
console.log(JSON.stringify([...boxing]));
