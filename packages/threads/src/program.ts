/** One set of kernels, compiled three ways, each in base64. All three give the same results. */
export interface Program {
  /** With SIMD, for memory that threads share. */
  readonly shared: string;
  /** With SIMD, for one thread. */
  readonly simd: string;
  /** With neither. */
  readonly scalar: string;
}

/** Whether kernels can run here at all. */
export function hasWebAssembly(): boolean {
  return typeof WebAssembly === "object";
}

const binaries = new Map<string, Uint8Array<ArrayBuffer>>();
const modules = new Map<string, Promise<WebAssembly.Module>>();

/** The best build that this runtime takes. Each is compiled once, so later runs start with optimised code. */
export async function compile(program: Program): Promise<{ module: WebAssembly.Module; isShared: boolean }> {
  // Browsers hide SharedArrayBuffer from pages that are not cross-origin isolated.
  const builds = typeof SharedArrayBuffer === "function" ? [program.shared, program.simd] : [program.simd];
  const build = builds.find((base64) => WebAssembly.validate(decode(base64))) ?? program.scalar;
  const module = modules.get(build) ?? WebAssembly.compile(decode(build));
  modules.set(build, module);
  return { module: await module, isShared: build === program.shared };
}

function decode(base64: string): Uint8Array<ArrayBuffer> {
  const known = binaries.get(base64);
  if (known) return known;
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  binaries.set(base64, bytes);
  return bytes;
}
