import { availableParallelism, cpus } from "node:os";
import { numPyVersion } from "./numpy.js";

/** The hardware and the versions that figures depend on. */
export function describeMachine(): string {
  const numPy = numPyVersion();
  return [
    cpus().at(0)?.model.trim() ?? process.arch,
    `${availableParallelism()} cores`,
    `Node.js ${process.version}`,
    ...(numPy ? [`NumPy ${numPy}`] : []),
  ].join(", ");
}
