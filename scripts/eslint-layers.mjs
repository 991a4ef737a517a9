// An ESLint rule for the layers of docs/architecture.md. Imports of types alone are free within the solver and from it.
import { isBuiltin } from 'node:module';
import { dirname, relative, resolve, sep } from 'node:path';
import { fromRoot } from './project.mjs';

/** The solver's stages, in the order of the data. A stage may import those before it. */
const STAGES = 'linalg element study mesh crack space physics post io drivers|growth|sweep validation cli'.split(' ');
/** These stages run without Node. */
const PURE = /^solver\/(study|mesh|crack|space|physics|post)\//;
/** What the interface may run of the other two parts. */
const SHARED_WITH_RENDERER = [
  /^electron\/commands\.ts$/,
  /^solver\/(errors|limits|results|vector|version)\.ts$/,
  /^solver\/study\//,
  /^solver\/post\/(column-units|von-mises|display\/triangles)\.ts$/,
  /^solver\/io\/pack\.ts$/,
];

const projectPath = (path) => relative(fromRoot(), path).replaceAll(sep, '/');
const stageOf = (path) => STAGES.findIndex((stage) => new RegExp(`^solver/(${stage})/`).test(path));

function solverFault(file, target, isType) {
  if (/^(electron|renderer)\/|^npm:(electron|vue)$/.test(target)) return 'The solver knows nothing of the application.';
  if (isType) return undefined;
  if (target === 'node' && PURE.test(file)) return 'This stage works on plain data, without Node.';
  if (stageOf(file) >= 0 && stageOf(target) > stageOf(file)) return 'Data flows one way: this stage comes later.';
  return undefined;
}

function electronFault(file, target) {
  if (target.startsWith('renderer/')) return 'The shell reaches the interface only through the protocol.';
  const isDesktop = (path) => /^electron\/(desktop\/|main\.ts|preload\.ts)|^npm:electron$/.test(path);
  return isDesktop(target) && !isDesktop(file) ? 'Only the desktop shell may depend on Electron.' : undefined;
}

function rendererFault(_file, target, isType) {
  if (target === 'node' || target === 'npm:electron') return 'The interface has neither Node nor Electron.';
  if (isType || !/^(solver|electron)\//.test(target)) return undefined;
  const isShared = SHARED_WITH_RENDERER.some((pattern) => pattern.test(target));
  return isShared ? undefined : 'The interface imports only types and pure study code; ask the backend for the rest.';
}

const FAULTS = { solver: solverFault, electron: electronFault, renderer: rendererFault };

function targetOf(source, importer) {
  if (source.startsWith('.')) return projectPath(resolve(dirname(importer), source));
  return isBuiltin(source) ? 'node' : `npm:${source.split('/')[0]}`;
}

export const layers = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const file = projectPath(context.filename);
    function check(node) {
      if (typeof node.source?.value !== 'string') return;
      const isType = node.importKind === 'type' || node.exportKind === 'type';
      const message = FAULTS[file.split('/')[0]]?.(file, targetOf(node.source.value, context.filename), isType);
      if (message) context.report({ node: node.source, message });
    }
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};
