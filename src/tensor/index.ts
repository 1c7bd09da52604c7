export { tensor } from "./create.js";
export type { Tensor } from "./tensor.js";
export type { NdArray, Nested } from "./types.js";
