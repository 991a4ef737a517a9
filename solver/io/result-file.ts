/** A stored result (`*.fissura.result`): a signature, a CRC-32 of the rest, then a `StoredResult` as made by `pack`. */
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { crc32 } from 'node:zlib';
import { InputError } from '../errors.ts';
import type { KindOfResult } from '../run.ts';
import type { Study } from '../study/schema.ts';
import { toStudy } from '../study/structure.ts';
import { VERSION } from '../version.ts';
import { explainFileError } from './file-error.ts';
import { packInPieces, unpack } from './pack.ts';
import { meshFileOf, withMeshFile } from './study-file.ts';
import { writeAtomically } from './write/atomic.ts';

const RESULT_FORMAT = 1;
const SIGNATURE = 'FISSURA RESULT\r\n';
const HEADER_BYTES = SIGNATURE.length + 4;

export type StoredResult = KindOfResult & {
  format: number;
  /** Of the product that computed it. */
  version: string;
  /** Of the study and mesh that it answers. */
  fingerprint: string;
};

export type Migrations = Record<number, (stored: Record<string, unknown>) => Record<string, unknown>>;

/** Entry n turns format n into format n + 1. Add one whenever a change to results.ts breaks stored files. */
const MIGRATIONS: Migrations = {};

export function migrateResult(stored: Record<string, unknown>, migrations = MIGRATIONS, target = RESULT_FORMAT) {
  const format = Number(stored.format);
  if (format === target) return stored as unknown as StoredResult;
  if (!migrations[format]) throw new InputError(`The result has format ${format}, which needs a newer Fissura.`);
  return migrateResult({ ...migrations[format](stored), format: format + 1 }, migrations, target);
}

export async function writeResult(path: string, fingerprint: string, { kind, result }: KindOfResult): Promise<void> {
  const pieces = packInPieces({ format: RESULT_FORMAT, version: VERSION, fingerprint, kind, result });
  const header = Buffer.alloc(HEADER_BYTES, SIGNATURE);
  const checksum = pieces.reduce((sum, piece) => (piece.length ? crc32(piece, sum) : sum), 0);
  header.writeUInt32LE(checksum, SIGNATURE.length);
  await writeAtomically(path, [header, ...pieces]);
}

export async function readResult(path: string): Promise<StoredResult> {
  const bytes = await readFile(path).catch(explainFileError('read', path));
  const body = bytes.subarray(HEADER_BYTES);
  const isSigned = body.length > 0 && bytes.toString('latin1', 0, SIGNATURE.length) === SIGNATURE;
  if (!isSigned || bytes.readUInt32LE(SIGNATURE.length) !== crc32(body)) {
    throw new InputError(`${path} is damaged, or is no result file. Run the study again.`);
  }
  return migrateResult(unpack(body) as Record<string, unknown>);
}

function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** A hash of all that a result depends on. The title, the order of keys and the place of the mesh do not count. */
export async function fingerprintOf(study: Study): Promise<string> {
  const essence = { ...withMeshFile(toStudy(study), () => ''), title: undefined, $schema: undefined };
  const hash = createHash('sha256').update(JSON.stringify(essence, withSortedKeys));
  const file = meshFileOf(study);
  for (const path of file ? await (await import('./read/index.ts')).meshFiles(file) : []) {
    for await (const chunk of createReadStream(path)) hash.update(chunk as Buffer);
  }
  return hash.digest('hex').slice(0, 32);
}
