/** Turns a formula's text into a tree of the few operations that a study may use. */
import jsep from 'jsep';
import { InputError } from '../../errors.ts';
import { describeCount, LIMITS } from '../../limits.ts';
import { describeUnknown, quote } from '../names.ts';
import { COMPARISONS, FUNCTIONS } from './operations.ts';

/** An `operator` is a function's name, a binary operator, `negate` or `?:`. Operands are in the order of the text. */
export type Formula =
  | { type: 'number'; value: number }
  | { type: 'name'; name: string }
  | { type: 'operation'; operator: string; operands: Formula[] };

const BINARY = new Set(['+', '-', '*', '/', '^', '&&', '||', ...COMPARISONS.keys()]);
const ORDERINGS = new Set(['<', '<=', '>', '>=']);
const TOO_DEEP = `it is nested deeper than the limit of ${LIMITS.formulaDepth} levels.`;

// jsep binds a sign tighter than any binary operator. Taking the power together with its base, before the sign is
// applied, makes -a^2 mean -(a^2), and a^b^c mean a^(b^c).
jsep.hooks.add('after-token', function takePower(this: jsep.HookScope, found) {
  if (!found.node) return;
  this.gobbleSpaces();
  const operator = ['^', '**'].find((text) => this.expr.startsWith(text, this.index));
  if (!operator) return;
  this.index += operator.length;
  const right = this.gobbleToken() || this.throwError('Expected an exponent');
  found.node = { type: 'BinaryExpression', operator: '^', left: found.node, right };
});

// jsep runs that hook after a number only if another hook has read the number.
jsep.hooks.add('gobble-token', function takeNumber(this: jsep.HookScope, found) {
  if (/[\d.]/.test(this.char)) found.node = this.gobbleNumericLiteral();
});

function refuse(reason: string): never {
  throw new SyntaxError(reason);
}

function checkBinary({ operator, left }: jsep.BinaryExpression): string {
  if (!BINARY.has(operator)) refuse(`the operator ${operator} is not allowed.`);
  if (ORDERINGS.has(operator) && left.type === 'BinaryExpression' && ORDERINGS.has(left.operator as string)) {
    refuse('comparisons cannot be chained. Write a < x && x < b.');
  }
  return operator;
}

function checkCall({ callee, arguments: given }: jsep.CallExpression): string {
  if (callee.type !== 'Identifier') refuse('only functions such as sqrt can be called. To multiply, write *.');
  const name = callee.name as string;
  const { least, most } = FUNCTIONS.get(name) ?? refuse(describeUnknown('function', name, [...FUNCTIONS.keys()]));
  if (given.length < least || given.length > most) {
    refuse(`${name} takes ${least}${most > least ? ' or more' : ''} argument${most > 1 ? 's' : ''}.`);
  }
  return name;
}

function convert(expression: jsep.Expression, depth: number): Formula {
  if (depth > LIMITS.formulaDepth) refuse(TOO_DEEP);
  const node = expression as jsep.CoreExpression;
  const operation = (operator: string, operands: jsep.Expression[]): Formula => ({
    type: 'operation',
    operator,
    operands: operands.map((operand) => convert(operand, depth + 1)),
  });
  switch (node.type) {
    case 'Literal':
      return typeof node.value === 'number'
        ? { type: 'number', value: node.value }
        : refuse(`${node.raw} is no number.`);
    case 'Identifier':
      return { type: 'name', name: node.name };
    case 'UnaryExpression':
      if (node.operator === '+') return convert(node.argument, depth + 1);
      return node.operator === '-' ? operation('negate', [node.argument]) : refuse(`${node.operator} is not allowed.`);
    case 'BinaryExpression':
      return operation(checkBinary(node), [node.left, node.right]);
    case 'ConditionalExpression':
      return operation('?:', [node.test, node.consequent, node.alternate]);
    case 'CallExpression':
      return operation(checkCall(node), node.arguments);
    case 'Compound':
    case 'SequenceExpression':
      return refuse('an operator is missing. Write 2*a for a product, 1.5 for a decimal, and no unit.');
    default:
      return refuse('only numbers, names, operators and functions are allowed.');
  }
}

/** Replaces the minus signs and spaces that come with text pasted from a document. */
export const plainFormula = (text: string): string => text.replace(/[\u2212\u2013]/g, '-').replace(/\s/g, ' ');

export function parseFormula(text: string): Formula {
  if (!text.trim()) throw new InputError('is empty. Give a number or a formula.');
  if (text.length > LIMITS.formulaLength) {
    throw new InputError(`the formula is longer than the limit of ${describeCount(LIMITS.formulaLength)} characters.`);
  }
  try {
    return convert(jsep(plainFormula(text)), 0);
  } catch (error) {
    // A RangeError is the parser running out of stack.
    const reason = error instanceof RangeError ? TOO_DEEP : (error as Error).message;
    throw new InputError(`cannot read the formula ${quote(text)}: ${reason}`);
  }
}

/** The parameters and variables that a formula reads. */
export function namesIn(formula: Formula, names = new Set<string>()): Set<string> {
  if (formula.type === 'name') names.add(formula.name);
  if (formula.type === 'operation') for (const operand of formula.operands) namesIn(operand, names);
  return names;
}

/** Undefined for a number, and for a formula that cannot be read. */
export function formulaIn(value: number | string): Formula | undefined {
  try {
    return typeof value === 'string' ? parseFormula(value) : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
