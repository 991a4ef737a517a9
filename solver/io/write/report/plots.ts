/** Which charts each kind of run gets. */
import { unitOf } from '../../../post/column-units.ts';
import type { FactorRow, GrowthResult, RefinementStep, SweepResult } from '../../../results.ts';
import type { Run } from '../../../run.ts';
import type { Model } from '../../../study/model.ts';
import { groupBy } from '../format.ts';
import type { Markup } from '../markup.ts';
import { describeValues, largestBy, magnitudeOf } from '../summary.ts';
import { chartHtml, type Axis, type Series } from './chart.ts';

/** With more fronts and load cases than this, those with the largest K are plotted. */
const MOST_FRONT_PLOTS = 12;
const MODES = ['K1', 'K2', 'K3'] as const;

const axisOf = (column: string, { units }: Model, name = column): Axis => ({
  label: `${name} [${unitOf(column, units)}]`,
});
const groupsOf = <Item>(items: Item[], keyOf: (item: Item) => unknown) => [...groupBy(items, keyOf).values()];

/** One line per ring, so that rings that disagree can be seen. A mode that is only round-off is left out. */
function frontPlot(rows: FactorRow[], model: Model): Markup[] {
  const peak = magnitudeOf(largestBy(rows, magnitudeOf)!);
  const modes = MODES.filter((mode) => rows.some((row) => Math.abs(row[mode]) >= 0.005 * peak));
  const points = groupsOf(rows, (row) => row.point);
  const rings = points[0].map((_, ring) => points.flatMap((point) => point[ring] ?? []));
  const series = modes.map((name) => ({ name, lines: rings.map((ring) => ring.map((row) => [row.s, row[name]])) }));
  const [{ crack, front, loadCase }] = rows;
  const caption = `${modes.join(', ')} along front ${front} of “${crack}”, load case “${loadCase}”`;
  return chartHtml({ caption, x: axisOf('s', model, 'Arc length s'), y: axisOf('K', model), series });
}

/** A 2D tip is one point, so there is a curve to draw only where it has several rings. */
function ringPlot(rows: FactorRow[], model: Model): Markup[] {
  if (rows.length < 2) return [];
  const sorted = rows.toSorted((a, b) => a.Rsup - b.Rsup);
  const series = MODES.slice(0, 2).map((name) => ({ name, lines: [sorted.map((row) => [row.Rsup, row[name]])] }));
  const [{ crack, front, loadCase }] = rows;
  const caption = `K per ring at tip ${front} of “${crack}”, load case “${loadCase}”`;
  return chartHtml({ caption, x: axisOf('Rsup', model), y: axisOf('K', model), series });
}

function factorPlots(factors: FactorRow[], model: Model): Markup[] {
  const fronts = groupsOf(factors, (row) => JSON.stringify([row.loadCase, row.crack, row.front]));
  const peakOf = (rows: FactorRow[]) => magnitudeOf(largestBy(rows, magnitudeOf)!);
  const largest = new Set(fronts.toSorted((a, b) => peakOf(b) - peakOf(a)).slice(0, MOST_FRONT_PLOTS));
  return fronts
    .filter((rows) => largest.has(rows))
    .flatMap((rows) => (model.dim === 3 ? frontPlot : ringPlot)(rows, model));
}

/** In 2D the path of each tip; in 3D the successive fronts, seen along the axis nearest to the crack's normal. */
function pathPlot({ steps }: GrowthResult, model: Model): Markup[] {
  const fronts = steps.flatMap((step) => step.fronts);
  const normal = model.dim === 3 ? (fronts[0]?.e2[0] ?? [0, 0, 1]).map(Math.abs) : [0, 0, 1];
  const [across, up] = [0, 1, 2].filter((axis) => axis !== normal.indexOf(Math.max(...normal)));
  const series = [
    ...groupBy(fronts, ({ crack, edge }) => `${crack}${model.dim === 2 ? `, ${edge ? 'last' : 'first'} end` : ''}`),
  ].map(([name, group]) => {
    const lines = group.map(({ points, closed }) =>
      (closed ? [...points, points[0]] : points).map((point) => [point[across], point[up]]),
    );
    return { name, lines: model.dim === 2 ? [lines.flat()] : lines };
  });
  const [x, y] = [across, up].map((axis) => axisOf('XYZ'[axis], model));
  return chartHtml({
    caption: model.dim === 2 ? 'Path of the tips' : 'Successive fronts',
    x,
    y,
    series,
    toScale: true,
  });
}

function growthPlots(result: GrowthResult, model: Model): Markup[] {
  const advance = axisOf('advance', model, 'Advance');
  const life = [{ name: 'Advance', lines: [result.steps.map((step) => [step.cycles, step.advance])] }];
  const rise = [{ name: 'K', lines: [result.steps.map((step) => [step.advance, step.K])] }];
  return [
    ...chartHtml({ caption: 'Growth against cycles', x: { label: 'Cycles' }, y: advance, series: life }),
    ...chartHtml({
      caption: 'Largest equivalent K at the peak of the cycle',
      x: advance,
      y: axisOf('K', model),
      series: rise,
    }),
    ...pathPlot(result, model),
  ];
}

function sweepPlots({ parameters: [first, ...others], runs }: SweepResult, model: Model): Markup[] {
  const curves = [
    ...groupBy(
      runs.toSorted((a, b) => a.values[first] - b.values[first]),
      (run) => describeValues(run.values, others),
    ),
  ];
  const seriesOf = (column: 'K' | 'utilisation'): Series[] =>
    curves.map(([name, group]) => ({
      name: name || column,
      lines: [group.map((run) => [run.values[first], run[column] ?? NaN])],
    }));
  const x = { label: first };
  const plots = chartHtml({ caption: `Largest K against ${first}`, x, y: axisOf('K', model), series: seriesOf('K') });
  if (runs.every((run) => run.utilisation === null)) return plots;
  const toughness = { name: 'toughness', dashed: true, lines: [curves[0][1].map((run) => [run.values[first], 1])] };
  const series = [...seriesOf('utilisation'), toughness];
  return [...plots, ...chartHtml({ caption: 'Margin to the toughness', x, y: { label: 'Keq / toughness' }, series })];
}

export function resultPlots({ kind, result, model }: Run): Markup[] {
  if (kind === 'grow') return growthPlots(result, model);
  return kind === 'sweep' ? sweepPlots(result, model) : factorPlots(result.factors, model);
}

export function convergencePlots(history: RefinementStep[], model: Model): Markup[] {
  const x = { label: 'Unknowns', logarithmic: true };
  const values = [{ name: 'K', lines: [history.map((step) => [step.dofs, step.K])] }];
  const errors = [{ name: 'Error', lines: [history.map((step) => [step.dofs, 100 * step.error])] }];
  return [
    ...chartHtml({ caption: 'Largest K as the mesh is refined', x, y: axisOf('K', model), series: values }),
    ...chartHtml({ caption: 'Its estimated error', x, y: { label: 'Error [%]', logarithmic: true }, series: errors }),
  ];
}
