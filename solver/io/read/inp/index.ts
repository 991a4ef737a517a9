/** Abaqus and CalculiX input files. */
import type { Buffer } from 'node:buffer';
import { InputError } from '../../../errors.ts';
import { describeUnknown, quote } from '../../../study/names.ts';
import { Draft } from '../draft.ts';
import type { MeshFiles } from '../files.ts';
import { Part, type Deck, type Instance } from './deck.ts';
import { parseDeck } from './parse.ts';
import { moveOf, place, type Placed } from './place.ts';
import { SetLinker } from './sets.ts';
import { checkNotTruncated } from './truncation.ts';

/** A file with parts but no assembly has each part once, where it stands. */
function instancesOf({ instances, parts }: Deck): Instance[] {
  return instances.length
    ? instances
    : [...parts.keys()].map((name) => ({ name, partName: name, own: new Part(), placement: [] }));
}

function placeInstance(draft: Draft, deck: Deck, instance: Instance): Placed {
  const sameName = ({ name }: Instance) => name.toUpperCase() === instance.name.toUpperCase();
  if (deck.instances.filter(sameName).length > 1)
    throw new InputError(`instance ${quote(instance.name)} is defined twice.`);
  const part = deck.parts.get(instance.partName.toUpperCase());
  if (!part) throw new InputError(describeUnknown('part', instance.partName, [...deck.parts.keys()]));
  return place(draft, instance.name, [part, instance.own], moveOf(instance));
}

export function readInp(path: string, bytes: Buffer, files: MeshFiles): Draft {
  const deck = parseDeck(path, bytes, files);
  const draft = new Draft();
  draft.warnings.push(...deck.warnings);
  const placed = instancesOf(deck).map((instance) => placeInstance(draft, deck, instance));
  placed.push(place(draft, '', [deck.root], (point) => point));
  checkNotTruncated(draft, deck.endings);
  draft.describeCell = (cell) => {
    const { name } = placed.findLast(({ numbering }) => numbering.elset.first <= cell)!;
    return `element ${draft.cellNumbers.at(cell)}${name && ` of ${name}`}`;
  };
  const linker = new SetLinker(draft, placed);
  for (const owner of placed) linker.link(owner);
  linker.finish();
  return draft;
}
