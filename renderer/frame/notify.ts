import { ElMessage } from 'element-plus';
import type { ExportedFile } from '../../electron/protocol.ts';

const PLACE = { placement: 'bottom', grouping: true, plain: true } as const;

export const dismissComplaints = (): void => ElMessage.closeAll('error');

/** It takes the place of earlier messages, which would pile up over the tables. */
export function announce(message: string): void {
  ElMessage.closeAll();
  ElMessage({ ...PLACE, type: 'success', message, duration: 2500 });
}

/** `file` is null if the user cancelled. */
export function confirmExport(file: ExportedFile | null): void {
  if (file) announce(`Exported ${file.name}`);
}

/** It stays until it is closed or something succeeds: the user may need to act on it. */
export function complain(error: unknown): void {
  const message = (error as { message?: string } | undefined)?.message ?? String(error);
  ElMessage({ ...PLACE, type: 'error', message, duration: 0, showClose: true });
}
