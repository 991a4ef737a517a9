/** The stepping alone: K comes from closed forms, so that every error is the integration's. */
import { describe, expect, test } from 'vitest';
import { advanceOf, latest } from '../../solver/growth/course.ts';
import { march } from '../../solver/growth/march.ts';
import { growthWarnings } from '../../solver/growth/warnings.ts';
import { add, along, cross, distance, scale, subtract, unit } from '../../solver/vector.ts';

const C = 1e-11;
const steel = (m = 3, more = {}, threshold = undefined) => ({
  name: 'steel',
  nu: 0.3,
  paris: { C, m, threshold },
  ...more,
});
const line = (from, to) => ({
  name: 'c',
  type: 'polyline',
  points: [
    [from, 0, 0],
    [to, 0, 0],
  ],
});

/** `frontsOf` gives, for a crack, lists of points with their K. */
async function grow({ crack, frontsOf, growth, materials = [steel()], dim = 2 }) {
  let solves = 0;
  async function solve([current]) {
    solves++;
    const fronts = frontsOf(current);
    return {
      warnings: [],
      fronts: fronts.map(({ points, ...front }, k) => ({
        ...{ crack: 'c', front: k + 1, edge: 0, closed: false, material: 'steel', ...front },
        points: points.map((p) => p.point),
        e1: points.map((p) => p.e1),
        ligament: points.map((p) => p.ligament ?? 1e3),
      })),
      factors: fronts.flatMap(({ points }, k) =>
        points.map(({ K1, K2 = 0 }, p) => ({ crack: 'c', front: k + 1, point: p + 1, K1, K2, K3: 0 })),
      ),
    };
  }
  const model = { dim, materials, cracks: [crack] };
  const ending = await march(
    { model, growth: { ratio: 0, ...growth }, solid: { size: 1e3, contains: () => true }, solve },
    () => {},
  );
  return { ...ending, solves, cycles: ending.course.cycles, crack: latest(ending.course).cracks[0] };
}

function tipOf({ points }, edge, values) {
  const [before, point] = edge === 1 ? points.slice(-2) : [points[1], points[0]];
  const e1 = unit(subtract(point, before));
  return { edge, points: [{ point, e1, ...values(point, e1) }] };
}

const oneTip =
  (K, ligament = () => 1e3) =>
  (crack) => [tipOf(crack, 1, ([a]) => ({ K1: K(a), ligament: ligament(a) }))];
const centreCrack = (stress) => (crack) =>
  [0, 1].map((edge) =>
    tipOf(crack, edge, () => ({ K1: stress * Math.sqrt((Math.PI * distance(...crack.points)) / 2) })),
  );
const parisLife = (from, to, range, m) =>
  (from ** (1 - m / 2) - to ** (1 - m / 2)) / ((m / 2 - 1) * C * (range * Math.sqrt(Math.PI)) ** m);

function lifeBySum(K, from, to, m = 3) {
  const da = (to - from) / 1e5;
  let cycles = 0;
  for (let a = from + da / 2; a < to; a += da) cycles += da / (C * K(a) ** m);
  return cycles;
}

describe('a centre crack', () => {
  const crack = line(-0.001, 0.001);
  test.each([
    [3, 0.2, 100, 80],
    [6, 0, 100, 100],
    [3, -1, 100, 100],
    [3, -2, -50, 100],
  ])('follows Paris law with m = %d and ratio %d under %d', async (m, ratio, stress, range) => {
    const grown = await grow({
      crack,
      frontsOf: centreCrack(stress),
      materials: [steel(m)],
      growth: { ratio, length: 0.049 },
    });
    expect(grown.stop).toBe('length');
    expect(grown.cycles / parisLife(0.001, 0.05, range, m)).toBeCloseTo(1, 3);
    expect(grown.crack.points.map(([x]) => x)).toEqual([expect.closeTo(-0.05, 9), expect.closeTo(0.05, 9)]);
    expect(grown.solves).toBeLessThan(25);
  });

  test('breaks within a step, where K reaches the toughness', async () => {
    const materials = [steel(3, { toughness: 17 })];
    const grown = await grow({ crack, frontsOf: centreCrack(125), materials, growth: { ratio: 0.2, length: 1 } });
    const critical = (17 / 125) ** 2 / Math.PI;
    expect(grown.stop).toBe('toughness');
    expect(grown.crack.points[1][0] / critical).toBeCloseTo(1, 4);
    expect(grown.cycles / parisLife(0.001, critical, 100, 3)).toBeCloseTo(1, 3);
  });

  test.each([
    ['toughness', 125, steel(3, { toughness: 5 })],
    ['threshold', 125, steel(3, {}, 8)],
    ['threshold', -125, steel()],
  ])('stops at once at the %s under %d', async (stop, stress, material) => {
    const grown = await grow({ crack, frontsOf: centreCrack(stress), materials: [material], growth: { length: 1 } });
    expect(grown).toMatchObject({ stop, cycles: 0, solves: 1 });
  });

  test('takes a given increment', async () => {
    const { course } = await grow({ crack, frontsOf: centreCrack(100), growth: { length: 0.0045, increment: 0.001 } });
    expect(course.states.map((state) => Number(state.at.toFixed(9)))).toEqual([0, 0.001, 0.002, 0.003, 0.004, 0.0045]);
  });
});

test('a crack opened by a wedge arrests at the threshold', async () => {
  const K = (a) => 1 / Math.sqrt(Math.PI * a);
  const grown = await grow({
    crack: line(0, 0.001),
    frontsOf: oneTip(K),
    materials: [steel(3, {}, 5)],
    growth: { length: 1 },
  });
  const last = 1 / (25 * Math.PI);
  expect(grown.stop).toBe('threshold');
  expect(grown.crack.points[1][0] / last).toBeCloseTo(1, 4);
  expect(grown.cycles / lifeBySum(K, 0.001, last)).toBeCloseTo(1, 3);
});

test('a crack that runs into compression stops, without a threshold', async () => {
  const grown = await grow({ crack: line(0, 1), frontsOf: oneTip((a) => 10 * (3 - a)), growth: { length: 5 } });
  expect(grown.stop).toBe('threshold');
  expect(grown.crack.points[1][0]).toBeCloseTo(2.96, 2);
});

test.each([2, 3, 5])('an edge crack runs through a strip, with m = %d', async (m) => {
  // Tada's formula.
  const K = (a) => {
    const angle = (Math.PI * a) / 2;
    return (Math.sqrt(2 * Math.tan(angle)) * (0.752 + 2.02 * a + 0.37 * (1 - Math.sin(angle)) ** 3)) / Math.cos(angle);
  };
  const frontsOf = oneTip(K, (a) => Math.min(a, 1 - a));
  const grown = await grow({ crack: line(0, 0.1), frontsOf, materials: [steel(m)], growth: { length: 2 } });
  expect(grown.stop).toBe('boundary');
  expect(grown.crack.points[1][0]).toBeGreaterThan(0.97);
  expect(Math.abs(grown.cycles / lifeBySum(K, 0.1, 1, m) - 1)).toBeLessThan(0.003);
  expect(grown.solves).toBeLessThan(28);
});

test.each([
  [0.02, false],
  [0.1, true],
  [0.2, true],
])('an increment of %d is warned of if it spoils the life', async (increment, isSpoilt) => {
  const K = (a) => Math.sqrt(a) / (1 - a) ** 1.5;
  const growth = { ratio: 0, length: 0.2, increment };
  const grown = await grow({ crack: line(0, 0.5), frontsOf: oneTip(K), growth });
  expect(Math.abs(grown.cycles / lifeBySum(K, 0.5, 0.7) - 1) > 0.01).toBe(isSpoilt);
  expect(growthWarnings({ model: { dim: 2 }, growth }, grown)).toEqual(
    isSpoilt ? [expect.stringMatching(/^The increment is long/)] : [],
  );
});

test('the life is right across a jump in K', async () => {
  const K = (a) => Math.sqrt(a) * (a > 2.1 ? 0.6 : 1);
  const grown = await grow({ crack: line(0, 1), frontsOf: oneTip(K), growth: { length: 3 } });
  expect(Math.abs(grown.cycles / lifeBySum(K, 1, 4) - 1)).toBeLessThan(0.01);
});

test('two tips grow at their own rates, and one waits for its threshold', async () => {
  const K = (left, right, edge) => Math.sqrt((right - left) / 2) * (edge ? 1 : 0.8);
  const frontsOf = (crack) =>
    [0, 1].map((edge) => tipOf(crack, edge, () => ({ K1: K(crack.points[0][0], crack.points[1][0], edge) })));
  const grown = await grow({ crack: line(-1, 1), frontsOf, materials: [steel(3, {}, 0.96)], growth: { length: 4 } });
  // The left tip starts when the half-length is 1.44, and then makes 0.8³ of the right one's way.
  const [start, left] = [1.88, -1 - 0.512 * (5 - 1.88)];
  expect(grown.crack.points[0][0]).toBeCloseTo(left, 1);
  const life = lifeBySum((right) => K(-1 - 0.512 * Math.max(0, right - start), right, 1), 1, 5);
  expect(Math.abs(grown.cycles / life - 1)).toBeLessThan(0.003);
});

test('a tip follows a circular path', async () => {
  // The direction without shear is the tangent of the circle about (1, 2) through the tip.
  const frontsOf = (crack) => [
    tipOf(crack, 1, (point, e1) => {
      const kink = Math.asin(cross(e1, unit([2 - point[1], point[0] - 1, 0]))[2]);
      return { K1: 1, K2: -Math.sin(kink) / (3 * Math.cos(kink) - 1) };
    }),
  ];
  const grown = await grow({ crack: line(0, 1), frontsOf, growth: { length: 4 } });
  for (const point of grown.crack.points.slice(1)) expect(distance(point, [1, 2, 0])).toBeCloseTo(2, 2);
  expect(distance(grown.crack.points.at(-1), [1 + 2 * Math.sin(2), 2 - 2 * Math.cos(2), 0])).toBeLessThan(0.01);
  expect(grown.solves).toBeLessThan(20);
});

test('steps that cannot be solved end the growth, and the others are kept', async () => {
  const frontsOf = oneTip((a) => {
    if (a > 2) throw new Error('Out of memory.');
    return Math.sqrt(a);
  });
  const grown = await grow({ crack: line(0, 1), frontsOf, growth: { length: 3 } });
  expect(grown).toMatchObject({ stop: 'failed', reason: 'Out of memory.' });
  expect(advanceOf(grown.course)).toBeGreaterThan(0.9);
});

describe.each([
  ['embedded', 0, 4],
  ['surface', 0, 2],
  ['corner', 1, 2],
])('an %s ellipse', (_, from, to) => {
  /** Irwin's K, with Rawe's fit of the elliptic integral, at the angle t. */
  function irwin(a, b, t) {
    const [short, long] = [Math.min(a, b), Math.max(a, b)];
    const shape = Math.sqrt(1 + 1.464 * (short / long) ** 1.65);
    return (Math.sqrt((Math.PI * short) / long) * Math.hypot(a * Math.sin(t), b * Math.cos(t)) ** 0.5) / shape;
  }

  function frontsOf({ center, semiAxes: [a, b] }) {
    const points = Array.from({ length: 25 }, (_, k) => {
      const t = ((from + ((to - from) * k) / 24) * Math.PI) / 2;
      const point = add(center, [a * Math.cos(t), b * Math.sin(t), 0]);
      return {
        point,
        e1: unit(along(scale([1, 0, 0], b * Math.cos(t)), a * Math.sin(t), [0, 1, 0])),
        K1: irwin(a, b, t),
      };
    });
    return [{ closed: to === 4, points }];
  }

  test('grows rounder, as its two axes dictate', async () => {
    const crack = {
      name: 'c',
      type: 'ellipse',
      center: [5, 0, 0],
      normal: [0, 0, 1],
      axis: [1, 0, 0],
      semiAxes: [2, 1],
    };
    const grown = await grow({ crack, frontsOf, dim: 3, growth: { length: 3 } });
    let [a, cycles] = [2, 0];
    for (let b = 1, db = 1e-4; b < 4; b += db) {
      cycles += db / (C * irwin(a, b, Math.PI / 2) ** 3);
      a += db * (irwin(a, b, 0) / irwin(a, b, Math.PI / 2)) ** 3;
    }
    expect(distance(grown.crack.center, crack.center)).toBeLessThan(1e-6);
    expect(Math.abs(grown.crack.semiAxes[0] / a - 1)).toBeLessThan(0.005);
    expect(grown.crack.semiAxes[1]).toBeCloseTo(4, 6);
    expect(Math.abs(grown.cycles / cycles - 1)).toBeLessThan(0.005);
    expect(grown.solves).toBeLessThan(10);
  });
});

test.each([
  [1, 3],
  [1.02, 3],
  [1.3, 3],
  [2, 3],
  [1.5, 5],
])('wedged tips at -1 and %d arrest where both reach the threshold, with m = %d', async (end, m) => {
  // A pair of unit forces on the lips at x = 0; the tip that lies `own` from them has this K.
  const K = (own, other) => Math.sqrt((2 * other) / (Math.PI * own * (own + other)));
  const frontsOf = (crack) => {
    const [left, right] = [-crack.points[0][0], crack.points.at(-1)[0]];
    return [K(left, right), K(right, left)].map((K1, edge) => tipOf(crack, edge, () => ({ K1 })));
  };
  const threshold = 0.3;
  const materials = [steel(m, {}, threshold)];
  const grown = await grow({ crack: line(-1, end), frontsOf, materials, growth: { length: 20 } });
  const rate = (own, other) => (K(own, other) < threshold ? 0 : K(own, other) ** m);
  let [left, right, cycles] = [1, end, 0];
  for (const dt = 1e-3; rate(left, right) + rate(right, left) > 0; cycles += dt / C) {
    [left, right] = [left + dt * rate(left, right), right + dt * rate(right, left)];
  }
  expect(grown.stop).toBe('threshold');
  expect(Math.abs(distance(...grown.crack.points) / (left + right) - 1)).toBeLessThan(0.005);
  expect(Math.abs(grown.cycles / cycles - 1)).toBeLessThan(0.02);
});
