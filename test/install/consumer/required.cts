// A CommonJS library, whose values mixed.mts takes.
import { DECLINE, protocol, range, SortedList } from "shortfold";

export const five = range(5);
export const list = new SortedList([3, 1]);
export const bounds = { [protocol.max]: () => 2 };
export const symbols = protocol;
export const decline: typeof DECLINE = DECLINE;
