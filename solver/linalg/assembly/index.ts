// The AssemblyScript module's exports. ../kernels.ts gives their types to the host.
export { addDense, addEntry, createMatrix } from './fill';
export { graphOf } from './graph';
export { equilibrate, multiply } from './matrix';
export { allocate, mark, release } from './memory';
export { createSubstitution, permute, substitutionBytes } from './numeric/substitute';
export { createTeam, dismiss, runFront, runSubstitution, runSubtrees, serve } from './numeric/team';
export { orderNodes } from './ordering/order';
export { analyse } from './symbolic/analyse';
export { eliminationTree, flopsOf } from './symbolic/elimination-tree';
export { frontCount, measure } from './symbolic/measure';
export { dot, largest, rescale, subtractMultiple } from './vectors';
