import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test, vi } from "vitest";
import { bundle } from "./bundle.js";
import { ENTRY_POINTS } from "./entry-points.js";

const onlyMax = await bundle(`export { max } from "shortfold";`);

test("max alone is at most 15,000 bytes, minified and gzipped", () => {
  expect(gzipSync(onlyMax).length).toBeLessThanOrEqual(15_000);
});

test("it holds no other reduction and no collection", () => {
  const names = [...onlyMax.matchAll(/name:"(\w+)"|\("(\w+)",-?[1!]/g)].map(([, a, b]) => a ?? b);
  expect(names).toEqual(["max"]);
  expect(onlyMax).not.toMatch(/range|cycle\b.*repeat|Heap|List|Window|cannot add|cannot multiply/);
  expect(onlyMax.match(/"0061736d/g)).toHaveLength(1);
});

test("that bundle holds its kernels, and they find the answer", async () => {
  const { Instance } = WebAssembly;
  const kernels = [];
  const spy = vi.spyOn(WebAssembly, "Instance").mockImplementation(
    class {
      exports = {};
      constructor(module, imports) {
        for (const [name, kernel] of Object.entries(new Instance(module, imports).exports)) {
          this.exports[name] = vi.fn(kernel);
          kernels.push(this.exports[name]);
        }
      }
    },
  );
  onTestFinished(() => spy.mockRestore());
  const { max } = await import(`data:text/javascript;base64,${btoa(onlyMax)}`);
  expect(max(new Float32Array(1024).with(700, 2.5))).toBe(2.5);
  expect(kernels.flatMap(({ mock }) => mock.results)).toContainEqual({
    type: "return",
    value: 2.5,
  });
});

test.each(ENTRY_POINTS)(
  "an unused $specifier leaves nothing in a bundle",
  async ({ specifier }) => {
    expect(await bundle(`import * as unused from "${specifier}";`)).toBe("");
  },
);
