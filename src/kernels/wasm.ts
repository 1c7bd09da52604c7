// The part of the WebAssembly API in use. The package compiles without the DOM's or Node's types.
declare const WebAssembly: {
  Memory: new (pages: { initial: number; maximum: number }) => { readonly buffer: ArrayBuffer };
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { readonly exports: Kernels };
};

/** A module's exports. Only the kernels of 64-bit integers take and return bigints. */
export type Kernels = Readonly<Record<string, (...args: (number | bigint | boolean)[]) => number>>;

/** A WebAssembly memory that never grows, with the kernels that read it. */
export interface Arena {
  readonly buffer: ArrayBuffer;
  /** Instantiates a module on first use. False where the host forbids it. */
  kernels(binary: string): Kernels | false;
}

const PAGE_BYTES = 65536;

/** A failure is kept too, as false, so that a Content-Security-Policy is violated only once. */
const compiled = /* @__PURE__ */ new Map<string, object | false>();

/** A new arena of at least `byteLength` bytes, or false where none can be had. */
export function createArena(byteLength: number): Arena | false {
  const pages = Math.ceil(byteLength / PAGE_BYTES);
  const memory = attempt(() => new WebAssembly.Memory({ initial: pages, maximum: pages }));
  if (!memory) return false;
  const instances = new Map<string, Kernels | false>();
  const instantiate = (binary: string): Kernels | false => {
    const module = compile(binary);
    const kernels =
      module && attempt(() => new WebAssembly.Instance(module, { env: { memory } }).exports);
    instances.set(binary, kernels);
    return kernels;
  };
  return {
    buffer: memory.buffer,
    kernels: (binary) => instances.get(binary) ?? instantiate(binary),
  };
}

function compile(binary: string): object | false {
  const module = compiled.get(binary) ?? attempt(() => new WebAssembly.Module(decode(binary)));
  compiled.set(binary, module);
  return module;
}

function decode(hex: string): Uint8Array {
  const bytes = new Uint8Array(hex.length / 2);
  for (let i = 0; i < bytes.length; i++)
    bytes[i] = Number.parseInt(hex.slice(2 * i, 2 * i + 2), 16);
  return bytes;
}

function attempt<T>(make: () => T): T | false {
  try {
    return make();
  } catch {
    return false;
  }
}
