// What the routines import: ../element.ts supplies it.

/** Called at each quadrature point, once the basis has moved there. */
export declare function visit(): void;

/** The address of a rule from `simplexRule` in ../../mesh/gauss.ts, laid out as ./quadrature.ts expects. */
export declare function simplexRule(dim: i32, n: i32, singular: i32): usize;

/** Fills `modes` for a zone whose modes are no closed form. */
export declare function tabulatedModes(zone: i32, r: f64, theta: f64): void;
