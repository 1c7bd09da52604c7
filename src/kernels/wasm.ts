// The part of the WebAssembly API in use. The package compiles without the DOM's or Node's types.
declare const WebAssembly: {
  Memory: new (pages: { initial: number; maximum: number }) => Memory;
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { readonly exports: Kernels };
};

interface Memory {
  readonly buffer: ArrayBuffer;
}

/** A module's exports. Only the kernels of 64-bit integers may return a bigint. */
export type Kernels = Readonly<Record<string, (...args: (number | boolean)[]) => number>>;

/** A WebAssembly memory that never grows, with the kernels that read it. */
export interface Arena {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** Instantiates a module on first use. Undefined where the host lacks or forbids it. */
  kernels(binary: string): Kernels | undefined;
}

const PAGE_BYTES = 65536;

const compiled = new Map<string, object | undefined>();

/** A new arena of at least `byteLength` bytes, or undefined where none can be had. */
export function createArena(byteLength: number): Arena | undefined {
  const pages = Math.ceil(byteLength / PAGE_BYTES);
  const memory = attempt(() => new WebAssembly.Memory({ initial: pages, maximum: pages }));
  if (memory === undefined) return undefined;
  const instances = new Map<string, Kernels | undefined>();
  const instantiate = (binary: string): Kernels | undefined => {
    const module = remember(compiled, binary, compile);
    return module && new WebAssembly.Instance(module, { env: { memory } }).exports;
  };
  return {
    bytes: new Uint8Array(memory.buffer),
    kernels: (binary) => remember(instances, binary, instantiate),
  };
}

function compile(hex: string): object {
  const bytes = new Uint8Array(hex.length / 2);
  for (let i = 0; i < bytes.length; i++) bytes[i] = Number(`0x${hex[2 * i]}${hex[2 * i + 1]}`);
  return new WebAssembly.Module(bytes);
}

/** A failure is remembered too, so that a Content-Security-Policy is not violated on every call. */
function remember<T>(
  cache: Map<string, T | undefined>,
  binary: string,
  make: (binary: string) => T | undefined,
): T | undefined {
  if (!cache.has(binary)) {
    cache.set(
      binary,
      attempt(() => make(binary)),
    );
  }
  return cache.get(binary);
}

function attempt<T>(make: () => T): T | undefined {
  try {
    return make();
  } catch {
    return undefined;
  }
}
