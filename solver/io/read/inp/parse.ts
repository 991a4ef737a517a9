/** Collects the keywords that describe the mesh into a deck. Materials, loads and steps are skipped. */
import type { Buffer } from 'node:buffer';
import { InputError } from '../../../errors.ts';
import { quote } from '../../../study/names.ts';
import type { MeshFiles } from '../files.ts';
import type { Scanner } from '../scanner.ts';
import { elementBlock, nodeBlock, rangeBlock, readReals, setBlock, surfaceBlock, type Block } from './data.ts';
import { Deck, Part, type SetDefinition, type SurfaceDefinition } from './deck.ts';
import { elementKind } from './elements.ts';
import { readLines, type Keyword, type LineHandler } from './lines.ts';
import { VOUCH } from './truncation.ts';

/** These make or move nodes and elements, so skipping them would give another mesh. */
const GENERATORS = ['NGEN', 'NFILL', 'NCOPY', 'NMAP', 'ELGEN', 'ELCOPY'];
const JOINTS = ['TIE', 'CONTACTPAIR', 'CONTACT', 'EQUATION', 'MPC', 'RIGIDBODY', 'COUPLING', 'EMBEDDEDELEMENT'];
const NESTING = ['PART', 'ASSEMBLY', 'INSTANCE', 'STEP'];
/** Programs break the list of a set after this many members or more, so only its last line is shorter. */
const LEAST_FULL_LINE = 8;
const ADVICE = 'Write the mesh out with plain *NODE and *ELEMENT lines in global coordinates.';

class DeckParser implements LineHandler {
  readonly deck = new Deck();
  private part = this.deck.root;
  private block: Block | undefined;
  private blockName = '';
  /** The keyword of the last line of data. */
  private dataName = '';
  /** The members in the longest line of any set. */
  private fullLine = LEAST_FULL_LINE;
  /** Those of NESTING that await their *END. */
  private readonly open: string[] = [];

  keyword(keyword: Keyword, scanner: Scanner): void {
    const { name } = keyword;
    const unfinished = this.block?.unfinished?.();
    if (unfinished !== undefined) scanner.fail(`element ${unfinished}, before this line, has too few nodes.`);
    if (GENERATORS.includes(name)) scanner.fail(`*${name} is unsupported. ${ADVICE}`);
    if (JOINTS.includes(name)) {
      this.deck.warnings.add(
        'Ties, contact and constraints in the mesh file are not read: only shared nodes join cells.',
      );
    }
    if (NESTING.includes(name)) this.open.push(name);
    if (name === `END${this.open.at(-1)}`) this.open.pop();
    if (name === 'ENDPART' || name === 'ENDINSTANCE') this.part = this.deck.root;
    this.blockName = name;
    this.block = this.openBlock(keyword, scanner);
  }

  data(scanner: Scanner): void {
    this.dataName = this.blockName;
    this.block?.line(scanner);
    if (this.block?.listed) this.fullLine = Math.max(this.fullLine, this.block.listed.members);
  }

  abruptEnd(isInLineOfData: boolean): void {
    const { endings, warnings } = this.deck;
    const listed = this.block?.listed;
    const place = listed ? `the set ${quote(listed.name)}` : `*${this.blockName}`;
    endings.add(this.dataName);
    if (this.block && isInLineOfData) {
      warnings.add(`The mesh file ends without a line break, in ${place}. Check that it is not truncated.`);
    } else if (listed?.members === this.fullLine) {
      warnings.add(`The mesh file ends with a full line of ${place}, which may be truncated. ${VOUCH}`);
    }
  }

  finish(): Deck {
    const unfinished = this.block?.unfinished?.();
    if (unfinished !== undefined) throw new InputError(`the file is truncated: it ends inside element ${unfinished}.`);
    // A step comes after the whole mesh, and CalculiX forgives a missing *END STEP.
    const open = this.open.findLast((name) => name !== 'STEP');
    if (open) throw new InputError(`the file is truncated: *END ${open} is missing.`);
    return this.deck;
  }

  private openBlock({ name, parameters }: Keyword, scanner: Scanner): Block | undefined {
    const need = (key: string) => parameters.get(key) || scanner.fail(`*${name} needs ${key}=.`);
    const setFrom = (key: 'NSET' | 'ELSET') => (parameters.get(key) ? this.addSet(key, need(key)) : undefined);
    switch (name) {
      case 'PART':
        this.deck.parts.set(need('NAME').toUpperCase(), (this.part = new Part()));
        return undefined;
      case 'INSTANCE':
        return this.addInstance(need('NAME'), need('PART'));
      case 'SYSTEM':
        return { line: (line) => line.fail(`*SYSTEM is unsupported. ${ADVICE}`) };
      case 'NODE':
        if (!/^R?$/i.test(parameters.get('SYSTEM') ?? '')) scanner.fail(`*NODE with SYSTEM= is unsupported. ${ADVICE}`);
        return nodeBlock(this.part.listing, setFrom('NSET'));
      case 'ELEMENT': {
        const type = need('TYPE').toUpperCase();
        const kind = elementKind(type);
        if (kind) return elementBlock(this.part.listing, kind, setFrom('ELSET'));
        return { line: (line) => line.fail(`element ${line.integer()} is of the unsupported type ${quote(type)}.`) };
      }
      case 'NSET':
      case 'ELSET': {
        const set = this.addSet(name, need(name));
        set.instance = parameters.get('INSTANCE');
        if (name === 'NSET') set.nodesOf = parameters.get('ELSET');
        return parameters.has('GENERATE') ? rangeBlock(set) : setBlock(set);
      }
      case 'SURFACE':
        return parameters.has('COMBINE')
          ? undefined
          : this.addSurface(need('NAME'), parameters.get('TYPE') ?? 'ELEMENT');
      default:
        return undefined;
    }
  }

  private addSet(keyword: 'NSET' | 'ELSET', name: string): SetDefinition {
    const set: SetDefinition = {
      type: keyword === 'NSET' ? 'nset' : 'elset',
      name,
      numbers: [],
      ranges: [],
      references: [],
    };
    this.part.sets.push(set);
    return set;
  }

  /** Analytical surfaces are skipped. */
  private addSurface(name: string, type: string): Block | undefined {
    if (!/^(ELEMENT|NODE)$/i.test(type)) return undefined;
    const surface: SurfaceDefinition = { name, type: /NODE/i.test(type) ? 'nset' : 'elset', entries: [] };
    this.part.surfaces.push(surface);
    return surfaceBlock(surface);
  }

  private addInstance(name: string, partName: string): Block {
    const placement: number[][] = [];
    this.deck.instances.push({ name, partName, own: (this.part = new Part()), placement });
    return { line: (scanner) => void placement.push(readReals(scanner, 7)) };
  }
}

export function parseDeck(path: string, bytes: Buffer, files: MeshFiles): Deck {
  const parser = new DeckParser();
  readLines(path, bytes, files, parser);
  return parser.finish();
}
