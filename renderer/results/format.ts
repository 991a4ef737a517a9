/** Numbers as engineers read them. */
import type { Vec3 } from '../../solver/vector.ts';
import { round } from '../study/numbers.ts';

export function formatNumber(value: number | null | undefined, digits = 5): string {
  if (value === null || value === undefined || !Number.isFinite(value)) return '–';
  const rounded = round(value, digits);
  const isPlain = rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e6);
  return (isPlain ? String(rounded) : rounded.toExponential().replace('e+', 'e')).replace(/^-/, '−');
}

export const formatPercent = (share: number, digits = 2): string => `${formatNumber(100 * share, digits)}%`;
export const formatCount = (count: number): string => Math.round(count).toLocaleString('en');
export const formatRows = (count: number): string => `${formatCount(count)} ${count === 1 ? 'row' : 'rows'}`;

/** What is only rounding noise beside the largest of its kind shows as 0. */
export const denoised = (value: number, largest: number): number => (Math.abs(value) < 1e-9 * largest ? 0 : value);

export function formatPoint(point: Vec3, dim: number): string {
  const parts = point.slice(0, dim).map((value) => formatNumber(denoised(value, Math.hypot(...point))));
  return `(${parts.join(', ')})`;
}

export const withUnit = (label: string, unit: string): string => (unit ? `${label} (${unit})` : label);
