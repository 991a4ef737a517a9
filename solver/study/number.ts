const DECIMAL = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;

/** A parameter's value as it is typed in an option, or NaN. `Number` alone would also take "" and "0x10". */
export const parseNumber = (text: string): number => (DECIMAL.test(text) ? Number(text) : NaN);
