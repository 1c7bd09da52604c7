export { checkLaws } from "./check-laws.js";
