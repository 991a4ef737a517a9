// The layouts of the lists of numbers that the host and the routines of ./assembly both read. Both compile this file.

export const MOST_CELL_NODES = 20;
export const MOST_CORNERS = 8;

/** A function's value at the current point, followed by its gradient. */
export const JET = 4;

// A block of tip functions: its frame e1, e2, e3; the shifts of u1 and u2 of mode I, the same of mode II, and u3 of
// mode III; and the ramp at its node.
export const BLOCK_SHIFT = 9;
export const BLOCK_RAMP = 14;
export const BLOCK = 15;

/** The integrals of one load case: the interaction integrals for K1, K2, T and K3, and then that of G. */
export const INTEGRALS = 5;
export const ENERGY = 4;

// A load case in the part that is being integrated. Its rotation is a tensor; its temperatures are those of the nodes.
export const CASE_ROTATION = 0;
export const CASE_BODY_FORCE = 9;
export const CASE_TRACTION = 12;
export const CASE_HAS_SOURCES = 15;
export const CASE_TEMPERATURES = 16;
/** The sums so far, INTEGRALS for each corner. */
export const CASE_FORCES = CASE_TEMPERATURES + MOST_CELL_NODES;
export const CASE_AMPLITUDES = CASE_FORCES + MOST_CORNERS * INTEGRALS;
