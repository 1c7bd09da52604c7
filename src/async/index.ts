export {
  all,
  any,
  argmax,
  argmin,
  count,
  len,
  max,
  mean,
  median,
  min,
  minmax,
  mode,
  nlargest,
  nsmallest,
  product,
  quantile,
  sorted,
  stdev,
  sum,
  variance,
} from "./reductions.js";
export { summarize, summarizeBy } from "./summaries.js";
export { rolling, running } from "./windows.js";
