import type { Element } from '../element/element.ts';
import type { Address } from '../element/routines.ts';
import type { Rule } from './gauss.ts';

const packed = new Map<Rule<number[]>, Float64Array>();

/** As ../element/assembly/quadrature.ts reads a rule. */
function pack({ points, weights }: Rule<number[]>): Float64Array {
  const numbers = new Float64Array(1 + 5 * points.length);
  numbers[0] = points.length;
  for (let q = 0; q < points.length; q++) {
    numbers[1 + 5 * q] = weights[q];
    numbers.set(points[q], 2 + 5 * q);
  }
  return numbers;
}

/** The quadrature rules that one element has been given. */
export class StoredRules {
  private readonly element: Element;
  private readonly addresses = new Map<Rule<number[]>, Address>();

  constructor(element: Element) {
    this.element = element;
  }

  addressOf(rule: Rule<number[]>): Address {
    let address = this.addresses.get(rule);
    if (address === undefined) {
      if (!packed.has(rule)) packed.set(rule, pack(rule));
      this.addresses.set(rule, (address = this.element.store(packed.get(rule)!)));
    }
    return address;
  }
}
