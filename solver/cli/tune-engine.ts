/**
 * By default V8 inlines so eagerly that, in a solve of a few seconds, its compiler takes a whole core from the
 * factorisation, and the optimised code comes late. Call this once the modules are loaded: Node's own load more
 * slowly after any flag has changed.
 */
export function tuneEngine(): void {
  const { setFlagsFromString } = process.getBuiltinModule('node:v8');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=160');
  // Optimised `map` returns another kind of array than the plain one, which throws away the code of its callers.
  setFlagsFromString('--no-turbo-inline-array-builtins');
}
