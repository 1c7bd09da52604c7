import { fail, UnboundedError } from "../errors.js";

/** Refuses a call on an endless sequence that could never end. */
export function unbounded(name: string, cause: string): never {
  const cure = "use a finite sequence";
  return fail({ name }, `the source is endless, and ${cause}`, cure, UnboundedError);
}
