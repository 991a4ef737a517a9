/** HTML and XML in which every inserted value is escaped, unless it is markup itself. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type Fragment = Markup | string | number | false | null | undefined | Fragment[];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** XML has no way to write control characters and lone surrogates. */
const withoutControls = (text: string): string => text.replace(/[^\P{Cc}\t\n]|\p{Cs}|[\uFFFE\uFFFF]/gu, '\uFFFD');

function render(fragment: Fragment): string {
  if (fragment instanceof Markup) return fragment.text;
  if (Array.isArray(fragment)) return fragment.map(render).join('');
  if (fragment === false || fragment === null || fragment === undefined) return '';
  return withoutControls(String(fragment)).replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

export function markup(literals: TemplateStringsArray, ...values: Fragment[]): Markup {
  return new Markup(literals.map((literal, k) => literal + render(values[k])).join(''));
}
