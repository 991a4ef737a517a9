/** The WebAssembly module of ./assembly. scripts/build-kernels.mjs writes the file declared here. */
declare const binary: Uint8Array<ArrayBuffer>;
export default binary;
