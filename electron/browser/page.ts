/** The backend of one page in a browser. */
import { join } from 'node:path';
import type { Writable } from 'node:stream';
import * as z from 'zod';
import { bytes, type CallTable } from '../backend/call-table.ts';
import type { Application } from '../backend/context.ts';
import { Session } from '../backend/session.ts';
import type { Downloads } from './downloads.ts';
import { FileDialog } from './file-dialog.ts';
import type { BrowserCalls, BrowserEvents } from './protocol.ts';
import { uploadFile } from './uploads.ts';

/** A message follows its length; renderer/host/frames.ts reads them. */
function writeFrame(stream: Writable, message: Uint8Array): void {
  if (stream.destroyed) return;
  const prefix = Buffer.alloc(4);
  prefix.writeUInt32LE(message.length);
  stream.write(prefix);
  stream.write(message);
}

/** `stream` is the long response on which the page gets its answers and events. */
export function openPage(application: Application, downloads: Downloads, stream: Writable): Session {
  const dialog = new FileDialog();
  const emit = <Name extends keyof BrowserEvents>(event: Name, payload: BrowserEvents[Name]) =>
    session.send({ event, payload });
  const session: Session = new Session(application, {
    send: (message) => writeFrame(stream, message),
    chooseFile(purpose, suggestion) {
      emit('fileDialog', { purpose, ...suggestion });
      return dialog.ask(purpose);
    },
    async deliverFile({ folder, name }, write) {
      emit('download', { name, url: await downloads.offer(name, write) });
      return join(folder, name);
    },
    // A page has no window of its own to mark or close.
    showDocument() {},
    closeWindow() {},
  });
  const answer = z.object({ folder: z.string(), name: z.string(), replace: z.boolean() });
  session.addCalls({
    listFolder: [z.object({ folder: z.string() }), ({ folder }) => dialog.list(folder)],
    answerDialog: [answer.nullable(), (request) => dialog.answer(request)],
    uploadFile: [z.object({ name: z.string(), bytes }), (request) => uploadFile(session.context, request)],
  } satisfies CallTable<BrowserCalls>);
  return session;
}
