import { survey } from "./survey.cjs";

console.log(JSON.stringify(await survey((specifier) => import(specifier))));
