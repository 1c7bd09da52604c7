// The part of the WebAssembly API in use. The package compiles without the DOM's or Node's types.
declare const WebAssembly: {
  Memory: new (pages: { initial: number; maximum: number }) => { readonly buffer: ArrayBuffer };
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object | false, imports: object) => { readonly exports: Kernels };
};

/** A module's exports. Only the kernels of 64-bit integers may return a bigint. */
export type Kernels = Readonly<Record<string, (...args: (number | boolean)[]) => number>>;

/** A WebAssembly memory that never grows, with the kernels that read it. */
export interface Arena {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** Instantiates a module on first use. False where the host forbids it. */
  kernels(binary: string): Kernels | false;
}

const PAGE_BYTES = 65536;

/** A failure is kept too, as false, so that a Content-Security-Policy is violated only once. */
const compiled: Record<string, object | false> = {};

/** A new arena of at least `byteLength` bytes, or false where none can be had. */
export function createArena(byteLength: number): Arena | false {
  return attempt((): Arena => {
    const pages = Math.ceil(byteLength / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const instances: Record<string, Kernels | false> = {};
    return {
      bytes: new Uint8Array(memory.buffer),
      kernels(binary) {
        compiled[binary] ??= attempt(
          () =>
            new WebAssembly.Module(
              Uint8Array.from(binary.match(/../g) as string[], (hex) => Number(`0x${hex}`)),
            ),
        );
        // Without a module, this fails too.
        instances[binary] ??= attempt(
          () => new WebAssembly.Instance(compiled[binary], { env: { memory } }).exports,
        );
        return instances[binary];
      },
    };
  });
}

function attempt<T>(make: () => T): T | false {
  try {
    return make();
  } catch {
    return false;
  }
}
