/** The rows of the model tree: one per part of the study, each with its form and with what can be added to it. */
import * as icons from 'lucide-vue-next';
import type { Component } from 'vue';
import type { StudyLoadCase, StudySupport } from '../../solver/study/schema.ts';
import { useMeshStore } from '../stores/mesh.ts';
import { useStudyStore } from '../stores/study.ts';
import { useSweepStore } from '../stores/sweep.ts';
import { ANALYSIS_LABELS } from '../study/analysis.ts';
import { newLoad, newMaterial, newSupport, nextCrack, nextHole } from '../study/defaults.ts';
import { LOAD_LABELS, MESH_LABELS, meshOf, placeOf, supportLabel } from '../study/labels.ts';
import { freshName } from '../study/names.ts';
import { addParameter } from '../study/parameter-names.ts';
import { appendAt, type Path } from '../study/paths.ts';
import { pointIn } from '../study/site.ts';
import BodyForm from './BodyForm.vue';
import CrackForm from './CrackForm.vue';
import GrowthForm from './GrowthForm.vue';
import HoleForm from './HoleForm.vue';
import LoadCaseForm from './LoadCaseForm.vue';
import LoadForm from './LoadForm.vue';
import MaterialForm from './MaterialForm.vue';
import MeshForm from './MeshForm.vue';
import ParametersForm from './ParametersForm.vue';
import ProbesForm from './ProbesForm.vue';
import StudyForm from './StudyForm.vue';
import SupportForm from './SupportForm.vue';
import SupportsForm from './SupportsForm.vue';
import SweepForm from './SweepForm.vue';

export interface Row {
  path: Path;
  level: number;
  label: string;
  /** A few words that sum up its settings. */
  detail?: string;
  icon: Component;
  /** It takes the row's `path` if the row is an item of a list. A row that only holds items has a `hint` instead. */
  form?: Component;
  hint?: string;
  /** By what each adds, such as "crack". The tree offers the first. */
  add?: Record<string, () => void>;
}

export const isItem = (row: Row): boolean => typeof row.path.at(-1) === 'number';

function bodyRows(): Row[] {
  const study = useStudyStore();
  const mesh = useMeshStore();
  const { body } = study.draft;
  const holes = (body.type !== 'import' && body.holes) || [];
  const row: Row = { path: ['body'], level: 1, label: 'Body', detail: body.type, icon: icons.Box, form: BodyForm };
  if (body.type === 'import') row.detail = mesh.imported?.name;
  else row.add = { hole: () => study.addHole(...nextHole(mesh.site, holes.length)) };
  const hole = { level: 2, icon: icons.Circle, form: HoleForm };
  return [row, ...holes.map(({ name }, k) => ({ ...hole, path: ['body', 'holes', k], label: name }))];
}

function materialRows(): Row[] {
  const study = useStudyStore();
  const { materials } = study.draft;
  const add = { material: () => study.add(['materials'], newMaterial(useMeshStore().site, materials)) };
  const hint = 'The first material fills the body. Each later one overrides it in a region.';
  const item = { level: 2, icon: icons.Dot, form: MaterialForm };
  return [
    { path: ['materials'], level: 1, label: 'Materials', icon: icons.Layers, hint, add },
    ...materials.map(({ name }, k) => ({ ...item, path: ['materials', k], label: name })),
  ];
}

function crackRows(): Row[] {
  const study = useStudyStore();
  const { cracks } = study.draft;
  const add = { crack: () => study.add(['cracks'], nextCrack(useMeshStore().site, cracks)) };
  const hint = 'A crack need not follow the mesh. The body cuts it off, so it may start outside.';
  const item = { level: 2, icon: icons.Dot, form: CrackForm };
  return [
    { path: ['cracks'], level: 1, label: 'Cracks', icon: icons.Zap, hint, add },
    ...cracks.map(({ name, type }, k) => ({ ...item, path: ['cracks', k], label: name, detail: type })),
  ];
}

const addSupportTo = (list: Path) => () => useStudyStore().add(list, newSupport('on', useMeshStore().site));

function supportRows(list: Path, level: number, supports: StudySupport[] = []): Row[] {
  const item = { level, icon: icons.Triangle, form: SupportForm };
  return supports.map((held, k) => ({ ...item, path: [...list, k], label: supportLabel(held), detail: placeOf(held) }));
}

function sharedSupportRows(): Row[] {
  const { supports, symmetry } = useStudyStore().draft;
  const path = ['supports'];
  const detail = symmetry?.length ? `symmetry ${symmetry.join(', ')}` : supports?.length ? '' : 'automatic';
  const add = { support: addSupportTo(path) };
  return [
    { path, level: 1, label: 'Supports', detail, icon: icons.Anchor, form: SupportsForm, add },
    ...supportRows(path, 2, supports),
  ];
}

function oneLoadCaseRows({ name, loads = [], supports }: StudyLoadCase, index: number): Row[] {
  const study = useStudyStore();
  const path = ['loadCases', index];
  const add = {
    load: () => study.add([...path, 'loads'], newLoad('pressure', useMeshStore().site, study.draft)),
    'support for this case': addSupportTo([...path, 'supports']),
  };
  const item = { level: 3, icon: icons.MoveUp, form: LoadForm };
  return [
    { path, level: 2, label: name, icon: icons.Dot, form: LoadCaseForm, add },
    ...loads.map((load, k) => ({
      ...item,
      path: [...path, 'loads', k],
      label: LOAD_LABELS[load.type],
      detail: placeOf(load),
    })),
    ...supportRows([...path, 'supports'], 3, supports),
  ];
}

function loadCaseRows(): Row[] {
  const study = useStudyStore();
  const { loadCases } = study.draft;
  const add = { 'load case': () => study.add(['loadCases'], { name: freshName('load', loadCases), loads: [] }) };
  const hint = 'Each load case gets its own K. Cases with the same supports cost little extra time.';
  return [
    { path: ['loadCases'], level: 1, label: 'Load cases', icon: icons.Weight, hint, add },
    ...loadCases.flatMap(oneLoadCaseRows),
  ];
}

function openingRows(): Row[] {
  const study = useStudyStore();
  const { analysis, units, parameters = {} } = study.draft;
  const summary = `${ANALYSIS_LABELS[analysis]}, ${units.length}, ${units.stress}`;
  const add = { parameter: () => study.edit(addParameter) };
  const detail = Object.keys(parameters).join(', ');
  return [
    { path: [], level: 1, label: 'Study', detail: summary, icon: icons.FileText, form: StudyForm },
    { path: ['parameters'], level: 1, label: 'Parameters', detail, icon: icons.Variable, form: ParametersForm, add },
  ];
}

function closingRows(): Row[] {
  const study = useStudyStore();
  const { probes, growth } = study.draft;
  const add = { probe: () => study.edit((draft) => appendAt(draft, ['probes'], pointIn(useMeshStore().site, 0.75))) };
  const meshType = MESH_LABELS[meshOf(study.draft).type].toLowerCase();
  const varied = useSweepStore().variations.map(({ name }) => name);
  return [
    { path: ['mesh'], label: 'Mesh and method', detail: meshType, icon: icons.Grid3x3, form: MeshForm },
    {
      path: ['probes'],
      label: 'Probes',
      detail: `${probes?.length || ''}`,
      icon: icons.Crosshair,
      form: ProbesForm,
      add,
    },
    { path: ['growth'], label: 'Fatigue growth', detail: growth?.loadCase, icon: icons.Activity, form: GrowthForm },
    { path: ['sweep'], label: 'Parameter sweep', detail: varied.join(', '), icon: icons.ChartLine, form: SweepForm },
  ].map((row) => ({ ...row, level: 1 }));
}

const SECTIONS = [openingRows, bodyRows, materialRows, crackRows, sharedSupportRows, loadCaseRows, closingRows];

export const rowsOfStudy = (): Row[] => SECTIONS.flatMap((section) => section());
