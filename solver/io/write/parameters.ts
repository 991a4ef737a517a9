import type { Run } from '../../run.ts';
import type { Scalar } from '../../study/schema.ts';

/** The parameter that a column of a sweep holds: `a`, or `T` for `parameter T`. */
export const parameterOf = (column: string): string => column.replace(/^parameter /, '');

/** The values that were used. In a sweep, a formula may follow a varied parameter, so it stays a formula. */
export function parametersOf({ kind, study, model, result }: Run): [string, Scalar][] {
  const used = Object.entries(model.parameters);
  if (kind !== 'sweep') return used;
  const varied = result.parameters.map(parameterOf);
  return used.map(([name, value]) => {
    const written = study.parameters?.[name];
    return [name, varied.includes(name) ? 'varied' : typeof written === 'string' ? written : value];
  });
}
