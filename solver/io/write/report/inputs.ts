/** The study as it was written, formulas included. It walks the keys, so a new key needs no code here. */
import type { Run } from '../../../run.ts';
import { isRecord } from '../../../study/walk.ts';
import { formatNumber } from '../format.ts';
import { markup, type Fragment, type Markup } from '../markup.ts';
import { parametersOf } from '../parameters.ts';

/** The report's heading gives these, and the parameters are listed with the values that were used. */
const SHOWN_ELSEWHERE = ['$schema', 'format', 'title', 'units', 'analysis', 'parameters'];

const isListOfRecords = (value: unknown) => Array.isArray(value) && value.some(isRecord);

function valueHtml(value: unknown): Fragment {
  if (isRecord(value)) {
    const given = Object.entries(value).filter(([, item]) => item !== undefined);
    const pair = (key: string, item: unknown) => markup`<span><small>${key}</small>&nbsp;${valueHtml(item)}</span> `;
    return given.map(([key, item]) => (isListOfRecords(item) ? valueHtml(item) : pair(key, item)));
  }
  if (!Array.isArray(value)) return String(value);
  if (isListOfRecords(value)) return value.map((item) => markup`<div>${valueHtml(item)}</div>`);
  return ['(', value.map((item, k) => [k > 0 && ', ', valueHtml(item)]), ')'];
}

/** "loadCases" gives "Load cases". */
const labelOf = (key: string) =>
  key[0].toUpperCase() + key.slice(1).replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

function parameterTexts(run: Run): Record<string, string> {
  const textOf = (value: number | string) => (typeof value === 'number' ? formatNumber(value, 12) : value);
  return Object.fromEntries(parametersOf(run).map(([name, value]) => [name, textOf(value)]));
}

export function inputsHtml(run: Run): Markup {
  const given = Object.entries(run.study).filter(([key]) => !SHOWN_ELSEWHERE.includes(key));
  const isEmpty = (value: unknown) => value === undefined || (typeof value === 'object' && !Object.keys(value!).length);
  const rows = [['parameters', parameterTexts(run)] as const, ...given]
    .filter(([, value]) => !isEmpty(value))
    .map(([key, value]) => markup`<tr><th>${labelOf(key)}</th><td>${valueHtml(value)}</td></tr>\n`);
  return markup`<table class="inputs">${rows}</table>`;
}
