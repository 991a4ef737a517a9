/** Names of parameters, and the formulas that use them. */
import { QUANTITIES, type Study } from '../../solver/study/schema.ts';
import { mapStudy } from '../../solver/study/walk.ts';

/** A whole number, so that the e of 1e3 is passed over, or a name that is not a function's. */
const WORD = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[\p{L}_][\p{L}\d_]*(?![\p{L}\d_]|\s*\()/giu;

/** A copy of the study with `text` in place of the parameter `name` in every formula. */
function substitute(study: Study, name: string, text: string): Study {
  const replace = <Value>(value: Value) =>
    typeof value === 'string' ? value.replace(WORD, (word) => (word === name ? text : word)) : value;
  const result = mapStudy(study, (value, schema) => (QUANTITIES.has(schema) ? replace(value) : value)) as Study;
  const parameters = Object.entries(study.parameters ?? {}).map(([key, value]) => [key, replace(value)]);
  return { ...result, parameters: Object.fromEntries(parameters) };
}

/** The words of all formulas, among them each parameter that is in use. */
export function wordsInFormulas(study: Study): Set<string> {
  const values: unknown[] = Object.values(study.parameters ?? {});
  mapStudy(study, (value, schema) => QUANTITIES.has(schema) && values.push(value));
  return new Set(values.flatMap((value) => (typeof value === 'string' ? (value.match(WORD) ?? []) : [])));
}

export function renameParameter(study: Study, name: string, newName: string): Study {
  const result = substitute(study, name, newName);
  const entries = Object.entries(result.parameters!).map(([key, value]) => [key === name ? newName : key, value]);
  return { ...result, parameters: Object.fromEntries(entries) };
}

/** Formulas that used the parameter get its value, so the study keeps its meaning. */
export function removeParameter(study: Study, name: string): Study {
  const value = study.parameters![name];
  const result = substitute(study, name, typeof value === 'number' && value >= 0 ? `${value}` : `(${value})`);
  delete result.parameters![name];
  return result;
}

/** Formulas give these a meaning of their own. */
const RESERVED = ['pi', 'x', 'y', 'z', 'r', 'theta'];

export function parameterNameProblem(name: string, taken: string[]): string | undefined {
  if (!/^\p{L}[\p{L}\d_]*$/u.test(name)) return 'A name is a letter followed by letters, digits or _.';
  if (RESERVED.includes(name)) return `In formulas, ${name} has a meaning already. Choose another name.`;
  return taken.includes(name) ? 'This name is taken.' : undefined;
}

export function addParameter(study: Study): void {
  const parameters = (study.parameters ??= {});
  let name = 'a';
  for (let k = 1; name in parameters; k++) name = `p${k}`;
  parameters[name] = 1;
}
