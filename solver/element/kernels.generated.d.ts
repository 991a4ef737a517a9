/** The WebAssembly module of ./assembly, in base 64. scripts/build-kernels.mjs writes the file declared here. */
declare const base64: string;
export default base64;
