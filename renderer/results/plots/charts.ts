/** What each plot shows, as plain data. */
import type { LineSamples, OpeningProfile } from '../../../solver/post/display/types.ts';
import type { FactorRow, GrowthStep, RefinementStep, SweepResult } from '../../../solver/results.ts';
import type { Field } from '../../view/result/fields.ts';
import { groupBy, ringsOf } from '../factors.ts';
import { formatNumber, withUnit } from '../format.ts';

export interface Series {
  label: string;
  x: number[];
  /** Null leaves a gap. */
  y: (number | null)[];
  /** An index into the palette's series; the series' own place unless given. */
  colour?: number;
  dash?: number[];
}

export interface Chart {
  /** Names the plot, and the file of its values. */
  name: string;
  xLabel: string;
  yLabel: string;
  series: Series[];
  logX?: boolean;
  /** The names of the points, where x only counts them from 0. */
  xNames?: string[];
}

type UnitOf = (column: string) => string;
export type Mode = 'K1' | 'K2' | 'K3';

const DASHES = [[], [6, 3], [2, 3], [10, 3, 2, 3], [12, 5], [1, 6]];
const LIMIT = { colour: 4, dash: [6, 4] };

export const modesOf = (dim: number): Mode[] => (dim === 2 ? ['K1', 'K2'] : ['K1', 'K2', 'K3']);
const ringName = ({ Rinf, Rsup }: FactorRow): string => `${formatNumber(Rinf, 3)} to ${formatNumber(Rsup, 3)}`;

/** `rows` are those of one front in one load case. Alone, a mode has a colour per ring; with others, a dash. */
export function frontChart(rows: FactorRow[], modes: Mode[], unit: UnitOf): Chart {
  const rings = ringsOf(rows);
  const series = modes.flatMap((mode, m) =>
    rings.map((ring, r) => ({
      label: rings.length > 1 ? `${mode}, ${ringName(ring[0])}` : mode,
      x: ring.map((row) => row.s),
      y: ring.map((row) => row[mode]),
      ...(modes.length > 1 ? { colour: m, dash: DASHES[r % DASHES.length] } : { colour: r }),
    })),
  );
  return { name: 'front', xLabel: withUnit('Arc length s', unit('s')), yLabel: withUnit('K', unit('K')), series };
}

/** `rows` are those of one point in one load case. */
export function ringChart(rows: FactorRow[], modes: Mode[], unit: UnitOf): Chart {
  return {
    name: 'rings',
    xLabel: withUnit('Ring, Rinf to Rsup', unit('Rinf')),
    yLabel: withUnit('K', unit('K')),
    xNames: rows.map(ringName),
    series: modes.map((mode) => ({ label: mode, x: [...rows.keys()], y: rows.map((row) => row[mode]) })),
  };
}

export function openingChart(profile: OpeningProfile, dim: number, unit: UnitOf): Chart {
  const parts = { Opening: profile.opening, Sliding: profile.sliding, Tearing: profile.tearing };
  return {
    name: 'opening',
    xLabel: withUnit(`Distance behind the ${dim === 2 ? 'tip' : 'front'}`, unit('s')),
    yLabel: withUnit('Jump', unit('DX')),
    series: Object.entries(parts)
      .slice(0, dim)
      .map(([label, y]) => ({ label, x: profile.distance, y })),
  };
}

export function lineChart(samples: LineSamples, field: Field, fieldUnit: string, unit: UnitOf): Chart {
  const x = Array.from(samples.distance);
  const y = x.map((_, point) => field.at(samples, point)).map((value) => (Number.isNaN(value) ? null : value));
  return {
    name: 'line',
    xLabel: withUnit('Distance along the line', unit('s')),
    yLabel: withUnit(field.label, fieldUnit),
    series: [{ label: field.label, x, y }],
  };
}

export function convergenceChart(history: RefinementStep[], unit: UnitOf): Chart {
  const x = history.map((step) => step.dofs);
  const bound = (sign: number) => history.map(({ K, error }) => K * (1 + sign * error));
  return {
    name: 'convergence',
    xLabel: 'Unknowns',
    yLabel: withUnit('Largest K', unit('K')),
    logX: true,
    series: [
      { label: 'K', x, y: history.map((step) => step.K) },
      { label: 'K + error', x, y: bound(1), colour: 5, dash: [4, 4] },
      { label: 'K − error', x, y: bound(-1), colour: 5, dash: [4, 4] },
    ],
  };
}

export function lifeChart(steps: GrowthStep[], unit: UnitOf): Chart {
  const series = [{ label: 'Advance', x: steps.map((step) => step.cycles), y: steps.map((step) => step.advance) }];
  return { name: 'life', xLabel: 'Cycles', yLabel: withUnit('Length grown', unit('advance')), series };
}

function toughnessLine(x: number[], toughness: number | undefined): Series[] {
  if (toughness === undefined || x.length === 0) return [];
  return [{ label: 'Toughness', x, y: x.map(() => toughness), ...LIMIT }];
}

export function growthChart(steps: GrowthStep[], toughness: number | undefined, unit: UnitOf): Chart {
  const x = steps.map((step) => step.advance);
  return {
    name: 'growth',
    xLabel: withUnit('Length grown', unit('advance')),
    yLabel: withUnit('Largest K', unit('K')),
    series: [{ label: 'K', x, y: steps.map((step) => step.K) }, ...toughnessLine(x, toughness)],
  };
}

export function describeValues(values: Record<string, number>, names: string[]): string {
  return names.map((name) => `${name} = ${formatNumber(values[name])}`).join(', ');
}

/** One curve for each combination of the other parameters. */
export function sweepChart(sweep: SweepResult, parameter: string, toughness: number | undefined, unit: UnitOf): Chart {
  const others = sweep.parameters.filter((name) => name !== parameter);
  const runs = sweep.runs.toSorted((a, b) => a.values[parameter] - b.values[parameter]);
  const curves = groupBy(runs, ({ values }) => describeValues(values, others)).map(([label, group]) => ({
    label: label || 'K',
    x: group.map(({ values }) => values[parameter]),
    y: group.map(({ K }) => K),
  }));
  const x = [...new Set(runs.map(({ values }) => values[parameter]))];
  const series = [...curves, ...toughnessLine(x, toughness)];
  return { name: 'sweep', xLabel: parameter, yLabel: withUnit('Largest K', unit('K')), series };
}
