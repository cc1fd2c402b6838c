// The package's index starts a WebAssembly module as it loads, which a security policy or a limit on memory may
// forbid. These modules are plain JavaScript, but come without types.
declare module "hyparquet-compressors/src/*" {
  export { decompressBrotli, decompressLz4, decompressLz4Raw, gunzip } from "hyparquet-compressors";
}
