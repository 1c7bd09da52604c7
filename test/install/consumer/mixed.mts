// An ES module with a CommonJS dependency. Both must see the same symbols and classes.
import { type DECLINE, max, type protocol, type Range, type SortedList } from "shortfold";
import { bounds, decline, five, list, symbols } from "./required.cjs";

five satisfies Range<number>;
list satisfies SortedList<number>;
symbols satisfies typeof protocol;
decline satisfies typeof DECLINE;

export const greatest: number = max(bounds);
