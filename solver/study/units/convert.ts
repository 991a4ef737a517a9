/** Writes a study in other units, so that it describes the same part under the same loads. */
import { formatPath, type Step } from '../fault.ts';
import { formulaIn, plainFormula, type Formula } from '../formula/parse.ts';
import type { Units } from '../model.ts';
import { scopeOf } from '../resolve.ts';
import { QUANTITIES, type Quantity, type Scalar, type Study } from '../schema.ts';
import { mapStudy } from '../walk.ts';
import { constant, Equations, plus, unknown, ZERO, type Sum, type Unknown } from './equations.ts';
import { conversionFactor, scaleValue } from './factors.ts';
import { numbersIn, scaleOf } from './scaling.ts';

/** A number or formula of the study, and the scale (see scaling.ts) that its value must take. */
interface Entry {
  path: string;
  value: Scalar;
  scale: Sum;
  formula?: Formula;
  /** Whether scaling the parameters and the numbers in the formula is enough to convert it. */
  isHomogeneous?: boolean;
}

const WORDS = /(\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[\p{L}_][\p{L}\d_]*(?![\p{L}\d_]|\s*\()/giu;

/** The scale that the study's key at `steps` asks for. */
function requiredScale(study: Study, units: Units, quantity: Quantity, steps: Step[]): Sum {
  if (quantity === 'sign') return unknown(formatPath(steps));
  if (quantity === 'direction') return unknown(formatPath(steps.slice(0, -1)));
  const m = quantity === 'parisC' ? scopeOf(study).number(study.materials[steps[1] as number].paris!.m, '') : NaN;
  return constant(Math.log(conversionFactor(quantity, study.units, units, m)));
}

function collectEntries(study: Study, units: Units): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const add = (path: string, value: Scalar, scale: Sum) =>
    entries.set(path, { path, value, scale, formula: formulaIn(value) });
  mapStudy(study, (value, schema, steps) => {
    const quantity = QUANTITIES.get(schema);
    if (quantity) add(formatPath(steps), value as Scalar, requiredScale(study, units, quantity, steps));
  });
  for (const [name, value] of Object.entries(study.parameters ?? {})) add(`parameters.${name}`, value, unknown(name));
  return entries;
}

class Conversion {
  readonly unconverted: string[] = [];
  private readonly equations = new Equations();
  private readonly parameters: string[];
  private readonly lengthScale: Sum;

  constructor(study: Study, units: Units, entries: Entry[]) {
    this.parameters = Object.keys(study.parameters ?? {});
    this.lengthScale = requiredScale(study, units, 'length', []);
    // A bare name is the best evidence of what a parameter measures, so short formulas come first.
    const formulas = entries.filter(({ formula }) => formula).sort((a, b) => `${a.value}`.length - `${b.value}`.length);
    for (const entry of formulas) {
      const conditions: Sum[] = [];
      const scale = scaleOf(entry.formula!, (name) => this.scaleOfName(name), conditions);
      entry.isHomogeneous = this.equations.require([...conditions, plus(scale, -1, entry.scale)]);
    }
    this.settle(formulas.flatMap(({ formula }) => numbersIn(formula!)).filter(({ value }) => value !== 0));
  }

  convert({ path, value, scale, formula, isHomogeneous }: Entry): Scalar {
    const factor = this.factorOf(scale);
    if (Number.isNaN(factor) || (typeof value === 'string' && !formula)) {
      this.unconverted.push(path);
      return value;
    }
    if (typeof value === 'number') return scaleValue(value, factor);
    return isHomogeneous ? this.scaleNumbers(value, formula!) : this.wrap(value, factor);
  }

  /** Where the equations leave a choice, things stay as they are: first the likes of the 2 in W/2, parameters last. */
  private settle(numbers: { value: number }[]): void {
    const keep = (key: Unknown) => this.equations.require([unknown(key)]);
    numbers.filter(({ value }) => value <= 4 && Number.isInteger(2 * value)).forEach(keep);
    numbers.forEach(keep);
    for (const name of this.parameters) {
      if (!this.equations.isOpen(name)) continue;
      this.unconverted.push(`parameters.${name}`);
      keep(name);
    }
  }

  private scaleOfName(name: string): Sum {
    if (this.parameters.includes(name)) return unknown(name);
    return ['x', 'y', 'z', 'r'].includes(name) ? this.lengthScale : ZERO;
  }

  private factorOf(scale: Sum): number {
    return Math.exp(this.equations.settle(scale));
  }

  /** 10 - a becomes 0.01 - a. */
  private scaleNumbers(text: string, formula: Formula): string {
    const numbers = numbersIn(formula).reverse();
    return plainFormula(text).replace(WORDS, (word, digits?: string) => {
      const number = digits && numbers.pop();
      const factor = number ? this.factorOf(unknown(number)) : 1;
      return number && factor !== 1 ? String(scaleValue(number.value, factor)) : word;
    });
  }

  /** Has the formula work in the old units, and converts its result: cos(x) becomes 1000000*(cos((x*1000))). */
  private wrap(text: string, factor: number): string {
    const inOldUnits = plainFormula(text).replace(WORDS, (word, digits?: string) => {
      const back = digits ? 1 : 1 / this.factorOf(this.scaleOfName(word));
      return back === 1 ? word : `(${word}*${scaleValue(1, back)})`;
    });
    return factor === 1 ? inOldUnits : `${scaleValue(1, factor)}*(${inOldUnits})`;
  }
}

/** The default thickness is one unit of length, so a study that spreads a force over it has to state it. */
function withThickness(study: Study): Study {
  const hasForce = study.loadCases.some(({ loads }) => loads?.some(({ type }) => type === 'force'));
  return hasForce && study.analysis.startsWith('plane') ? { ...study, thickness: study.thickness ?? 1 } : study;
}

/**
 * `unconverted` holds the paths of what was left as it is and needs a look: an imported mesh, a formula that cannot be
 * read, and a parameter whose use does not tell what it measures.
 */
export function convertUnits(given: Study, units: Units): { study: Study; unconverted: string[] } {
  const changesLength = given.units.length !== units.length;
  if (!changesLength && given.units.stress === units.stress) return { study: given, unconverted: [] };
  const source = changesLength ? withThickness(given) : given;
  const entries = collectEntries(source, units);
  const conversion = new Conversion(source, units, [...entries.values()]);
  const convert = (path: string) => conversion.convert(entries.get(path)!);

  const study = mapStudy(source, (value, schema, steps) =>
    QUANTITIES.has(schema) ? convert(formatPath(steps)) : value,
  ) as Study;
  study.units = { ...units };
  study.parameters &&= Object.fromEntries(
    Object.keys(study.parameters).map((name) => [name, convert(`parameters.${name}`)]),
  );
  if (changesLength && study.body.type === 'import') conversion.unconverted.push('body.file');
  return { study, unconverted: conversion.unconverted };
}
