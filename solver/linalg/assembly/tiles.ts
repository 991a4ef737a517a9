// Dense kernels on 4×4 tiles. A *strip* is four rows of a matrix, stored column after column; a *tile* is four columns
// of a strip. Fronts are kept in strips from the start: products then read both operands in sequence, and nothing is
// ever packed. The entries are of type T, which is f32 or f64.

/** The bytes in one column of a strip. */
export function column<T>(): usize {
  return 4 * sizeof<T>();
}

export function tile<T>(): usize {
  return 16 * sizeof<T>();
}

export function isSingle<T>(): bool {
  return sizeof<T>() == 4;
}

export function stripsFor(rows: i32): i32 {
  return (rows + 3) >> 2;
}

/** The bytes in the first `strips` strips of a lower triangle. */
export function triangleBytes<T>(strips: i32): usize {
  return <usize>((strips * (strips + 1)) >> 1) * tile<T>();
}

export function addTo<T extends number>(address: usize, value: T): void {
  store<T>(address, load<T>(address) + value);
}

/** sum − a b, in every lane. */
function less<T>(sum: v128, a: v128, b: v128): v128 {
  return v128.sub<T>(sum, v128.mul<T>(a, b));
}

/** Entry (i, j) of a tile, in every lane. */
function splat<T>(at: usize, i: i32, j: i32): v128 {
  return v128.load_splat<T>(entry<T>(at, i, j));
}

/** A tile of zeros. */
const ZEROS = memory.data(128, 64);

/**
 * C ← C − A Bᵀ, or C ← −A Bᵀ if `isFresh`, over `depth` columns of the strip `b`. C and A each come as two vectors per
 * column: in f64 the halves of a strip, in f32 two strips.
 * Nearly all of a factorisation is spent here. Eight sums, six operands and one product fill the fifteen vector
 * registers that V8 has on x64: a larger tile spills, and is slower.
 */
// prettier-ignore
export function subtractProduct<T>(c: usize, lowC: usize, a: usize, lowA: usize, b: usize, depth: i32, isFresh: bool): void {
  const step = column<T>();
  const source = select(ZEROS, c, isFresh), lowSource = select(ZEROS, lowC, isFresh);
  let top0 = v128.load(source), low0 = v128.load(lowSource);
  let top1 = v128.load(source + step), low1 = v128.load(lowSource + step);
  let top2 = v128.load(source + 2 * step), low2 = v128.load(lowSource + 2 * step);
  let top3 = v128.load(source + 3 * step), low3 = v128.load(lowSource + 3 * step);
  for (const end = a + <usize>depth * step; a != end; a += step, lowA += step, b += step) {
    const top = v128.load(a);
    const low = isSingle<T>() ? v128.load(lowA) : v128.load(a, 16);
    const b0 = v128.load_splat<T>(b, 0);
    top0 = less<T>(top0, top, b0); low0 = less<T>(low0, low, b0);
    const b1 = v128.load_splat<T>(b, sizeof<T>());
    top1 = less<T>(top1, top, b1); low1 = less<T>(low1, low, b1);
    const b2 = v128.load_splat<T>(b, 2 * sizeof<T>());
    top2 = less<T>(top2, top, b2); low2 = less<T>(low2, low, b2);
    const b3 = v128.load_splat<T>(b, 3 * sizeof<T>());
    top3 = less<T>(top3, top, b3); low3 = less<T>(low3, low, b3);
  }
  v128.store(c, top0); v128.store(lowC, low0);
  v128.store(c + step, top1); v128.store(lowC + step, low1);
  v128.store(c + 2 * step, top2); v128.store(lowC + 2 * step, low2);
  v128.store(c + 3 * step, top3); v128.store(lowC + 3 * step, low3);
}

export function entry<T>(at: usize, i: i32, j: i32): usize {
  return at + <usize>j * column<T>() + <usize>i * sizeof<T>();
}

/**
 * Cholesky factor of a diagonal tile, in place, with the reciprocals of its diagonal. A pivot that vanishes is
 * lifted to 1: in the factor alone, a spring then holds that unknown.
 */
export function factorTile<T extends number>(at: usize): void {
  // A pivot below this, on a diagonal scaled to about 1, is rounding noise.
  const least = <T>(isSingle<T>() ? 3e-7 : 4e-15);
  for (let j = 0; j < 4; j++) {
    let pivot = load<T>(entry<T>(at, j, j));
    if (!(pivot > least)) pivot = 1;
    const reciprocal = <T>1 / sqrt<T>(pivot);
    store<T>(entry<T>(at, j, j), reciprocal);
    for (let i = j + 1; i < 4; i++) {
      const value = load<T>(entry<T>(at, i, j)) * reciprocal;
      store<T>(entry<T>(at, i, j), value);
      for (let k = j + 1; k <= i; k++) addTo<T>(entry<T>(at, i, k), -value * load<T>(entry<T>(at, k, j)));
    }
  }
}

/** X ← X L⁻ᵀ, for a tile X and a tile L from `factorTile`. */
export function divideByTranspose<T>(at: usize, l: usize): void {
  const step = column<T>();
  for (let x = at; x < at + step; x += 16) {
    const x0 = v128.mul<T>(v128.load(x), splat<T>(l, 0, 0));
    const x1 = v128.mul<T>(less<T>(v128.load(x + step), x0, splat<T>(l, 1, 0)), splat<T>(l, 1, 1));
    let x2 = less<T>(less<T>(v128.load(x + 2 * step), x0, splat<T>(l, 2, 0)), x1, splat<T>(l, 2, 1));
    x2 = v128.mul<T>(x2, splat<T>(l, 2, 2));
    let x3 = less<T>(less<T>(v128.load(x + 3 * step), x0, splat<T>(l, 3, 0)), x1, splat<T>(l, 3, 1));
    x3 = v128.mul<T>(less<T>(x3, x2, splat<T>(l, 3, 2)), splat<T>(l, 3, 3));
    v128.store(x, x0);
    v128.store(x + step, x1);
    v128.store(x + 2 * step, x2);
    v128.store(x + 3 * step, x3);
  }
}
