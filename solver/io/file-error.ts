const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of the path is a file, not a folder',
  EEXIST: 'a file of that name is in the way',
  EISDIR: 'it is a folder',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'its links run in a circle',
  EINVAL: 'the name is not allowed on this disk',
  EIO: 'the disk or its connection has failed',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  EBUSY: 'another program has it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is too large for this disk',
};
const DISK_FAULTS = ['ENOSPC', 'EDQUOT', 'EFBIG', 'EIO'];

/** The system refused to read or write a file, for a reason that the user can act on. */
export class FileError extends Error {
  override readonly name = 'FileError';
  /** False when the disk is at fault, not the path that was given. */
  readonly pathAtFault: boolean;

  constructor(action: string, path: string, code: string) {
    super(`Cannot ${action} ${path}: ${CAUSES[code]}.`);
    this.pathAtFault = !DISK_FAULTS.includes(code);
  }
}

/** A handler for `catch` that puts the system's refusals into plain words and lets other errors through. */
export function explainFileError(action: 'read' | 'write' | 'create' | 'open', path: string) {
  return (error: unknown): never => {
    const code = (error as { code?: string } | undefined)?.code ?? '';
    throw code in CAUSES ? new FileError(action, path, code) : error;
  };
}
