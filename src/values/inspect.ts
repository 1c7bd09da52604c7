/** The method by which the consoles of Node.js, Deno and Bun print an object. */
export const inspect: unique symbol = Symbol.for("nodejs.util.inspect.custom");
