/**
 * Everything that passes between the interface and the backend. Both hosts derive their wiring from these maps, and
 * the interface reaches them through `host` in renderer/host. Values are plain data; typed arrays travel as binary.
 *
 * While a study is open, the `file` of an imported body is an absolute path, so a study means the same wherever it is
 * saved. The backend makes the path absolute on opening and relative on saving.
 */
import type { Failure } from '../solver/cli/child/messages.ts';
import type { GrowthOutcome, Outcome, SolveOutcome, SweepOutcome, Tables } from '../solver/cli/child/outcome.ts';
import type { DisplayAnswer, DisplayQuery, MeshDisplay } from '../solver/post/display.ts';
import type { GrowthResult, MeshSummary, Progress, SweepResult } from '../solver/results.ts';
import type { Study } from '../solver/study/schema.ts';
import type { Vec3 } from '../solver/vector.ts';
import type { Command } from './commands.ts';

export type { Failure, GrowthOutcome, Outcome, SolveOutcome, SweepOutcome, Tables };

/** A call that opens a file dialog gives null when the user cancels it. Any call may fail with a `Failure`. */
export interface Calls {
  /** The first call of a page. */
  start(): Startup;

  /** Asks for a study, or opens `path`, which must come from the recent files. */
  openStudy(request: { path?: string }): StudyDocument | null;
  /** Writes to `path`. Without one (a new study, Save As) it asks where. The result `resultId` is stored beside it. */
  saveStudy(request: { study: Study; path?: string | null; resultId?: string | null }): StudyFile | null;
  recentFiles(): RecentFile[];
  forgetRecentFile(request: { path: string }): RecentFile[];

  /**
   * To be called after each edit, open and save; null on the start page. It arms the question on closing, and keeps a
   * copy of unsaved work for `Startup.recovered`. The study need not be valid.
   */
  reportDocument(state: DocumentState | null): void;
  /** Deletes a recovered draft, once the user has taken it up or declined it. */
  discardDraft(request: { id: string }): void;
  /** Closes the window without a further question: the last step of the `close` command. */
  closeWindow(): void;

  /** Asks for a mesh file and reads it. */
  chooseMesh(): ImportedMesh | null;
  /** Reads a mesh that the user chose or that an opened study names. */
  describeMesh(request: { file: string }): ImportedMesh;
  /** The mesh that a solve would start from. */
  previewMesh(request: { study: Study }): MeshPreview;

  /** The three runs send `progress` events. One runs at a time: a new one cancels the one before it. */
  solve(request: { study: Study }): SolveOutcome;
  /** Sends `growthStep` events. Cancelled after its first step, it gives the finished steps with `stop: 'cancelled'`. */
  grow(request: { study: Study }): GrowthOutcome;
  /** `vary` holds entries as on the command line: `a=1:6:0.5` or `a=1,2,5`. Cancelled, it gives the finished values. */
  sweep(request: { study: Study; vary: string[] }): SweepOutcome;
  /** Ends the run at once. Unless it has finished steps to give, its call fails with the kind `cancelled`. */
  cancel(): void;
  /** Asks a question of the whole cracked mesh, which the backend keeps. `host.display` is the typed form. */
  queryDisplay(request: { resultId: string; query: DisplayQuery }): DisplayAnswer;

  /** The three exports ask where to write; the browser host hands the file to the browser as a download. */
  exportResult(request: ResultExport): ExportedFile | null;
  /** A CSV file of rows that the interface holds, such as a filtered table. `name` has no extension. */
  exportTable(request: TableExport): ExportedFile | null;
  exportImage(request: { name: string; png: Uint8Array }): ExportedFile | null;

  /** Stores the given settings and gives back all of them. */
  updateSettings(changes: Partial<Settings>): Settings;
}

export interface Events {
  progress: Progress;
  /** The growth so far, after each step. */
  growthStep: Tables<GrowthResult>;
  /** The sweep so far, after each value. */
  sweepStep: SweepResult;
  /** A choice in the desktop's menu. `close` also comes when a window with unsaved work is about to close. */
  command: Command;
  /** The desktop asks for a study to be opened (double click, dock); pass `path` to `openStudy`. */
  openRequest: { path: string };
  /** The browser host has stopped; no call will work until it is started again. */
  disconnected: Failure;
}

export interface Startup {
  version: string;
  /** The study named on the command line or, after a reload, the one that was open. */
  document: StudyDocument | null;
  /** Why that study could not be opened. */
  failure: Failure | null;
  /** True until a study has been run or saved on this computer: without a `document`, open the 3D edge-cracked plate. */
  firstRun: boolean;
  /** Unsaved work left by a crash or a closed page, newest first. */
  recovered: Draft[];
  recent: RecentFile[];
  settings: Settings;
}

export interface StudyFile {
  path: string;
  /** The file's name without folder and extension. */
  name: string;
}

export interface StudyDocument {
  /** Null for a study dropped into a browser, which does not tell where it came from. */
  path: string | null;
  name: string;
  study: Study;
  /** The stored result of this very study and mesh file, if there is one. */
  outcome: Outcome | null;
}

export interface DocumentState {
  path: string | null;
  name: string;
  study: Study;
  dirty: boolean;
}

export interface Draft {
  id: string;
  path: string | null;
  name: string;
  study: Study;
  /** Milliseconds since 1970, as is `openedAt`. */
  savedAt: number;
}

export interface RecentFile extends StudyFile {
  title: string;
  openedAt: number;
}

/** What `host.openDropped` makes of a file. */
export type Dropped = { kind: 'study'; document: StudyDocument } | { kind: 'mesh'; mesh: ImportedMesh };

export interface MeshPreview {
  summary: MeshSummary;
  display: MeshDisplay;
}

export interface ImportedMesh extends MeshPreview {
  /** The value for the study's `body.file`. */
  file: string;
  /** The file's name without its folder. */
  name: string;
  dim: 2 | 3;
  min: Vec3;
  max: Vec3;
  /** How many cells, faces and lone nodes each group has. */
  groups: { name: string; cells: number; faces: number; nodes: number }[];
}

export interface ResultExport {
  resultId: string;
  /** `vtu` needs an outcome that `hasMesh`. CSV files follow `Settings.csvSemicolons`. */
  format: 'csv' | 'xlsx' | 'vtu' | 'html';
  /** For `csv`: `factors` unless given. `steps` is a growth's, `runs` a sweep's. */
  table?: 'factors' | 'probes' | 'nodes' | 'steps' | 'runs';
  /** For `html`: a PNG of the view, in place of the report's own picture. */
  picture?: Uint8Array;
}

export interface TableExport {
  name: string;
  columns: string[];
  /** One list per column. NaN and null are empty cells. */
  values: (Float64Array | (string | number | null)[])[];
}

export interface ExportedFile {
  name: string;
}

export interface Settings {
  theme: 'system' | 'light' | 'dark';
  /** Semicolons between CSV columns, and decimal commas. */
  csvSemicolons: boolean;
  /** Whatever else the interface wants to find again, such as the sizes of its panes. Merged key by key. */
  layout: Record<string, string | number | boolean>;
}

export type EventName = keyof Events;
export type AsyncCalls<Map = Calls> = {
  [Name in keyof Map]: Map[Name] extends (...args: infer Args) => infer Answer
    ? (...args: Args) => Promise<Answer>
    : never;
};
