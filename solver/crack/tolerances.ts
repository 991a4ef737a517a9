/** Every distance below which crack geometry is treated as coincident. */

/** A level set below this share of the size of a node's cells is zero: the crack passes through that node. */
export const SNAP = 1e-5;

/** The same for a meshed crack, which is meant to follow nodes whose coordinates a file may have rounded. */
export const SNAP_MESHED = 1e-3;

/** Between the nodes, a level set below this share of its values at them is rounding noise. */
export const ROUNDING = 1e-14;

/** A facet smaller than this share of its cell is a point. */
export const POINT = 3e-9;

/** A polyline that turns by less than this angle at a point goes straight on. */
export const LEAST_KINK = 10 * SNAP;

/** An edge of a crack that is nearer to the boundary than this share of the crack's size is a mouth, not a front. */
export const MOUTH = 1e-4;

/** A curved front is sampled so finely that it turns by less than this angle from one sample to the next. */
export const SAMPLE_TURN = Math.PI / 90;

/** A front is square to a surface above this cosine, that of about 1°. */
export const SQUARE = 0.9998;
