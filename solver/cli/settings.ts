import { InputError } from '../errors.ts';
import { parseNumber } from '../study/number.ts';

function parseSetting(setting: string): [string, number] {
  const [, name, text = ''] = /^\s*([^=\s]+)\s*=(.*)$/s.exec(setting) ?? [];
  const value = parseNumber(text);
  if (Number.isFinite(value)) return [name, value];
  const hint = setting.includes(',') ? ' Decimals take a point, and each parameter its own --set.' : '';
  throw new InputError(`--set ${setting}: a parameter's name and a number are expected, as in --set a=2.5.${hint}`);
}

/** The values that `--set name=value` gives to parameters. */
export const parseSettings = (settings: string[] = []): Record<string, number> =>
  Object.fromEntries(settings.map(parseSetting));
