import { describeCount, LIMITS } from '../../limits.ts';
import { formulaIn, namesIn } from '../formula/parse.ts';
import { describeUnknown } from '../names.ts';
import type { Scalar } from '../schema.ts';
import type { Scope } from './scope.ts';

const NAME = /^[\p{L}_][\p{L}\d_]*$/u;
const RESERVED = ['pi', 'true', 'false', 'null', 'this'];

function applyOverrides(scope: Scope, definitions: Map<string, Scalar>, overrides: Record<string, number>): void {
  for (const [name, value] of Object.entries(overrides)) {
    if (!definitions.has(name)) scope.fault('parameters', describeUnknown('parameter', name, [...definitions.keys()]));
    else if (!Number.isFinite(value))
      scope.fault(`parameters.${name}`, `must be set to a finite number, not ${value}.`);
    else definitions.set(name, value);
  }
}

/** Puts the parameters into the scope. They may refer to one another in any order, but not in a circle. */
export function resolveParameters(
  scope: Scope,
  given: Record<string, Scalar>,
  overrides: Record<string, number>,
): void {
  const definitions = new Map(Object.entries(given));
  if (definitions.size > LIMITS.parameters) {
    return scope.fault('parameters', `too many parameters: the limit is ${describeCount(LIMITS.parameters)}.`);
  }
  applyOverrides(scope, definitions, overrides);
  for (const name of definitions.keys()) {
    scope.parameters.set(name, NaN);
    if (RESERVED.includes(name)) scope.fault(`parameters.${name}`, 'this name is reserved. Choose another.');
    if (!NAME.test(name)) scope.fault(`parameters.${name}`, 'a name is a letter followed by letters, digits or _.');
  }

  const done = new Set<string>();
  const pending: string[] = [];
  const evaluate = (name: string): void => {
    const value = definitions.get(name);
    if (value === undefined || done.has(name)) return;
    if (pending.includes(name)) {
      const circle = [...pending.slice(pending.indexOf(name)), name].join(' → ');
      return scope.fault(`parameters.${name}`, `depends on itself: ${circle}.`);
    }
    pending.push(name);
    const formula = formulaIn(value);
    if (formula) namesIn(formula).forEach((other) => evaluate(other));
    pending.pop();
    scope.parameters.set(name, scope.number(value, `parameters.${name}`));
    done.add(name);
  };
  for (const name of definitions.keys()) evaluate(name);
}
