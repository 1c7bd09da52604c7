import { stagingArena } from "../../src/kernels/stage.ts";

/** What an action returns, and how often it has called each kernel of the staging arena. */
export function kernelCalls(action: () => unknown, note = (_name: string, _result: number) => {}) {
  const arena = stagingArena();
  const { kernels } = arena;
  const calls = {};
  const counted =
    (name, kernel) =>
    (...args) => {
      calls[name] = (calls[name] ?? 0) + 1;
      const result = kernel(...args);
      note(name, result);
      return result;
    };
  arena.kernels = (binary) =>
    Object.fromEntries(
      Object.entries(kernels(binary)).map(([name, kernel]) => [name, counted(name, kernel)]),
    );
  try {
    return [action(), calls];
  } finally {
    arena.kernels = kernels;
  }
}
