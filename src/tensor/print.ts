import { type Layout, printList, sizeOf } from "./layout.js";

/** A larger tensor shows only its first items, in a flat list. */
const MAX_NESTED = 100;
const MAX_LISTED = 6;

/** A tensor as the call that would make it, cut short if it is large. */
export function printTensor(items: Iterator<number | boolean>, shape: Layout["shape"]): string {
  const next = (): string => {
    const { value } = items.next();
    return Object.is(value, -0) ? "-0" : `${value}`;
  };
  const size = sizeOf(shape);
  if (size === 0) return `tensor([], ${printList(shape)})`;
  if (size > MAX_NESTED) {
    const listed = Array.from({ length: MAX_LISTED }, next).join(", ");
    return `tensor([${listed}, … ${size - MAX_LISTED} more], ${printList(shape)})`;
  }
  const print = (depth: number): string =>
    depth === shape.length
      ? next()
      : `[${Array.from({ length: shape[depth] }, () => print(depth + 1)).join(", ")}]`;
  return `tensor(${print(0)})`;
}
