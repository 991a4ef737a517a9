/**
 * By default V8 optimises so much, and inlines so eagerly, that in a solve of a second its compiler takes a whole core
 * and delivers when the stage is over. Call this once the modules are loaded: after any flag has changed, V8 rejects
 * cached bytecode, Node's own too.
 */
export function tuneEngine(): void {
  const { setFlagsFromString } = process.getBuiltinModule('node:v8');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=160');
  // Optimised `map` returns another kind of array than the plain one, which throws away the code of its callers.
  setFlagsFromString('--no-turbo-inline-array-builtins');
  // Little survives a collection, and waking helpers for it takes longer than the work.
  setFlagsFromString('--no-parallel-scavenge');
  // The rest is for Node 20; later versions of V8 have other flags for it.
  if (!process.versions.v8.startsWith('11.3.')) return;
  setFlagsFromString('--interrupt-budget=400000');
  // Touching a larger young generation costs more than the collections that it saves.
  setFlagsFromString('--semi-space-growth-factor=1');
}
