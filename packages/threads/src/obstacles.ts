// What can keep kernels from running, or from running fast, each with its remedy.
import { PrimlinkError } from "@primlink/core";
import { MOST_BYTES, PAGE_BYTES } from "./layout.js";
import { reasonOf } from "./pool/host.js";
import { compile, hasWebAssembly, type Program } from "./program.js";

export const NO_SHARED_MEMORY =
  "running on one thread: there is no shared memory here. Serve the page over HTTPS with the headers Cross-Origin-Opener-Policy: same-origin and Cross-Origin-Embedder-Policy: require-corp";
export const NO_SIMD =
  "running slowly, on one thread: WebAssembly has no SIMD here. A newer browser or runtime has it";

/** The shortest module, and one whose only function returns a vector. */
const EMPTY = [0, 97, 115, 109, 1, 0, 0, 0];
const WITH_SIMD = [...EMPTY, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11];

/** Compiles a program, or throws `CANNOT_RUN`. */
export async function compileOrDecline(program: Program) {
  if (!hasWebAssembly()) {
    const message =
      "There is no WebAssembly here. Start Node without --jitless, or turn off the browser's lockdown or enhanced security mode for this site.";
    throw new PrimlinkError("CANNOT_RUN", message);
  }
  try {
    return { ...(await compile(program)), hasSimd: WebAssembly.validate(Uint8Array.from(WITH_SIMD)) };
  } catch (cause) {
    const isForbidden = !succeeds(() => new WebAssembly.Module(Uint8Array.from(EMPTY)));
    const message = isForbidden
      ? "Compiling WebAssembly is forbidden here. Add 'wasm-unsafe-eval' to script-src in the content security policy."
      : `The kernels did not compile here: ${reasonOf(cause)}. Try a newer browser or runtime.`;
    throw new PrimlinkError("CANNOT_RUN", message, { cause });
  }
}

/** Makes a memory, or throws `TOO_LARGE`, or `CANNOT_RUN` if no memory of any size can be had. */
export function allocate(bytes: number, shared: boolean): WebAssembly.Memory {
  const create = (pages: number) => new WebAssembly.Memory({ initial: pages, maximum: pages, shared });
  const tooLarge = (limit: string, cause?: unknown) => {
    const message = `These items need ${showBytes(bytes)} of WebAssembly memory, ${limit}. Use fewer rows or columns, or spread the run over blocks with @primlink/engine-bullmq.`;
    return new PrimlinkError("TOO_LARGE", message, { cause });
  };
  if (bytes > MOST_BYTES) throw tooLarge("which is limited to 4 GB");
  try {
    return create(Math.ceil(bytes / PAGE_BYTES));
  } catch (cause) {
    if (succeeds(() => create(1))) throw tooLarge("which the system did not grant", cause);
    const message =
      "WebAssembly reserves up to 10 GB of address space for a memory of any size, and the system refused that. Lift the limit on virtual memory (ulimit -v), or set NODE_OPTIONS=--disable-wasm-trap-handler, which needs no such reserve.";
    throw new PrimlinkError("CANNOT_RUN", message, { cause });
  }
}

function showBytes(bytes: number): string {
  return bytes < 2 ** 30
    ? `${Math.ceil(bytes / 2 ** 20)} MB`
    : `${(Math.ceil(bytes / 2 ** 30 / 0.1) / 10).toFixed(1)} GB`;
}

function succeeds(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}
