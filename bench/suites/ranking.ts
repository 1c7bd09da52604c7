import * as d3 from "d3-array";
import { nlargest, sorted } from "shortfold";
import { isSorted, isTallest, isTop } from "../checks.js";
import { type Case, defineCase } from "../harness/case.js";
import { doubles, floats, type Person, SIZE, SMALL, toPeople } from "../inputs.js";
import { mixedUse } from "../mixed-use.js";
import { heap } from "../peers.js";
import { atLeast } from "../targets.js";

type Doubles = number[] | Float64Array;
type More = Partial<Case<Doubles>>;

const K = 100;
const TO_SORTED = "toSorted((a, b) => a - b)";
const OWN_SORT = "a Float64Array's sort()";

function selectTop(values: Doubles): Doubles {
  const copy = values.slice();
  d3.quickselect(copy, copy.length - K);
  return copy.slice(-K).sort((a, b) => b - a);
}

function top(name: string, input: () => Doubles, more?: More): Case {
  return defineCase<Doubles>({
    name: `the top ${K}, ${name}`,
    input,
    ours: (values) => nlargest(K, values),
    libraries: { mnemonist: (values) => heap.nlargest(K, values), "d3.quickselect": selectTop },
    check: (answer, values) => isTop(K, answer, values),
    ...more,
  });
}

/** The libraries hand a comparator to the engine's sort, as the baseline does. */
function sort(name: string, input: () => Doubles, more?: More): Case {
  return defineCase<Doubles>({
    name: `sorted, ${name}`,
    input,
    ours: (values) => sorted(values),
    baselines: {
      [TO_SORTED]: (values) => values.toSorted((a, b) => a - b),
      [OWN_SORT]: (values) => new Float64Array(values).sort(),
    },
    check: isSorted,
    ...more,
  });
}

const beatsHeap = atLeast(2, "mnemonist");
const beatsSort = atLeast(2, TO_SORTED);

export const cases: Case[] = [
  top("number[], 1,000 items", () => doubles(SMALL)),
  top("number[], 2^20 items", () => doubles(SIZE), { headline: "top 100, number[]", ...beatsHeap }),
  top("number[], 2^20 items, after mixed use", () => doubles(SIZE), { mixedUse, ...beatsHeap }),
  top("Float64Array, 2^20 items", () => floats(SIZE), {
    numpy: { expression: `np.sort(np.partition(x, -${K})[-${K}:])[::-1]` },
    ...beatsHeap,
  }),
  defineCase<Person[]>({
    name: `the top ${K}, objects by key, 2^20 items`,
    input: () => toPeople(floats(SIZE)),
    ours: (people) => nlargest(K, people, { key: (person) => person.height }),
    libraries: { mnemonist: (people) => heap.nlargest((a, b) => a.height - b.height, K, people) },
    check: (answer, people) => isTallest(K, answer, people),
  }),
  sort("number[], 2^20 items", () => doubles(SIZE), { headline: "sorted, number[]", ...beatsSort }),
  sort("Float64Array, 2^20 items", () => floats(SIZE), {
    numpy: { expression: "np.sort(x)" },
    targets: [...beatsSort.targets, { times: 3, peer: OWN_SORT }],
  }),
];
