// The campaign. A problem is a row that the user gave, with its outcome under the shown setting;
// `outcomes` has one for each setting. `rows` also has the finite sides that a campaign added, which
// are shown with their problems and not counted among them.

const STATUSES = {
  accepted: {label: 'Accepted', tone: 'good'},
  found: {label: 'Found, not judged', tone: 'unsure'},
  claimed: {label: 'Claimed', tone: 'unsure'},
  rejected: {label: 'Rejected', tone: 'bad'},
  no_candidate: {label: 'No candidate', tone: 'idle'},
  timeout: {label: 'Timeout', tone: 'idle'},
  memory_limit: {label: 'Memory limit', tone: 'idle'},
  output_limit: {label: 'Output limit', tone: 'idle'},
  crashed: {label: 'Crashed', tone: 'bad'},
  pending: {label: 'Pending', tone: 'waiting'},
};

// The store's findings, with an Austin law that rests on no dataset set apart.
const FINDINGS = {
  proved_austin_law: {
    label: 'Austin law, proved', heading: 'Austin laws, wholly in Lean',
    meaning: 'Lean accepted a model, and a proof that all finite models are trivial.',
  },
  austin_law: {
    label: 'Austin law', heading: 'Austin laws',
    meaning: 'Lean accepted a model, and the dataset records that all finite models are trivial.',
  },
  finite_side_open: {
    label: 'Infinite model, finite side open', heading: 'Infinite model, finite side open',
    meaning: 'Lean accepted an infinite model. Whether there is a nontrivial finite one is open, ' +
      'so this is not known to be an Austin law.',
  },
  infinite_model: {
    label: 'Infinite model', heading: 'Infinite models',
    meaning: 'Lean accepted an infinite countermodel. The dataset says nothing about finite ones.',
  },
  finite_model: {
    label: 'Finite model', heading: 'Finite models',
    meaning: 'Lean accepted a finite countermodel.',
  },
  model: {
    label: 'Model', heading: 'Models of unknown size',
    meaning: 'Lean accepted a countermodel. Its solver does not say whether it is finite.',
  },
  trivial: {
    label: 'Trivial', heading: 'Trivial laws',
    meaning: 'Lean accepted a proof that the law implies x = y.',
  },
  implication: {
    label: 'Implication holds', heading: 'Implications proved',
    meaning: 'Lean accepted a proof that the law implies the target.',
  },
  finite_only: {
    label: 'Holds only if finite', heading: 'True only of finite magmas',
    meaning: 'Lean accepted a countermodel, and a proof that no finite magma is one.',
  },
  finite_trivial: {
    label: 'Trivial if finite', heading: 'Trivial in finite magmas',
    meaning: 'Lean accepted a proof that every finite model is trivial.',
  },
  finite_implication: {
    label: 'Holds if finite', heading: 'Proved for finite magmas',
    meaning: 'Lean accepted a proof that every finite model satisfies the target.',
  },
};

const FINITE_SIDES = {
  proved: {label: 'Proved in Lean', tone: 'good', meaning: 'Lean accepted a proof that the target holds in every finite model.'},
  refuted: {label: 'Refuted in Lean', tone: 'good', meaning: 'Lean accepted a finite countermodel.'},
  recorded: {label: 'Dataset: trivial', tone: 'unsure', meaning: 'The dataset records that all finite models are trivial. Lean has not checked that.'},
  open: {label: 'Dataset: open', tone: 'idle', meaning: 'The dataset records that the question is open.'},
};

function records([names, ...rows]) {
  return rows.map(row => Object.fromEntries(names.map((name, i) => [name, row[i]])));
}

function readCampaign() {
  const {version, summary, ...tables} = JSON.parse(byId('data').textContent);
  const outcomes = tables.outcomes.map(records);
  const shown = summary.settings.findIndex(setting => setting.id === summary.setting.id);
  const rows = records(tables.problems).map((problem, i) =>
    ({...problem, ...outcomes[shown][i], outcomes: outcomes.map(column => column[i]), assume: JSON.parse(problem.assume ?? '[]')}));
  for (const row of rows) {
    row.side = rows[row.finite_position - 1];
    if (row.finding === 'austin_law' && row.finite_side === 'proved') row.finding = 'proved_austin_law';
  }
  return {version, summary, rows, problems: rows.filter(row => row.side_of == null)};
}

const {version, summary, rows: allRows, problems} = readCampaign();
const hasSides = problems.some(problem => problem.side);
if (hasSides)
  Object.assign(FINDINGS.austin_law, {label: 'Austin law, by the dataset', heading: 'Austin laws, by the dataset'});

const isAccepted = outcome => outcome.status === 'accepted';
const isUnjudged = outcome => outcome.status === 'found' || outcome.status === 'claimed';
const hasAnswer = outcome => isAccepted(outcome) || isUnjudged(outcome);
const partitionOf = problem => problem.partition ?? '(none)';
const nameOf = problem => (problem.problem_id ?? numbersOf(problem) ?? `Row ${problem.position}`) +
  (problem.side_of ? ', for finite magmas' : '');
const statusOf = ({status}) => STATUSES[status] ?? {label: status, tone: 'idle'};
const statusBadge = outcome => html('span', {class: `status ${statusOf(outcome).tone}`}, statusOf(outcome).label);
const sideBadge = ({finite_side}) => FINITE_SIDES[finite_side] &&
  html('span', {class: `status ${FINITE_SIDES[finite_side].tone}`}, FINITE_SIDES[finite_side].label);
const findingOf = outcome => FINDINGS[outcome.finding]?.label ?? null;

// Larger numbers are a dataset's own, not the Equational Theories Project's.
const ETP_LAW_COUNT = 62576;
function lawNumber(number) {
  if (number == null) return null;
  return number <= ETP_LAW_COUNT ? `E${number}` : String(number);
}

function numbersOf({eq1_id, eq2_id, target}) {
  if (eq1_id == null || eq2_id == null || target === 'x = y') return lawNumber(eq1_id);
  return `${lawNumber(eq1_id)} ⟹ ${lawNumber(eq2_id)}`;
}

function settingName({id, solver, method}) {
  return solver === 'tracetree' ? `${id}: ${solver} ${method}` : `${id}: ${solver}`;
}

// A Map from each key to its items, in order of first appearance.
function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}

// [mean, median, maximum] of the values that are known.
function spread(values) {
  const known = values.filter(value => value != null).sort((a, b) => a - b);
  if (!known.length) return [null, null, null];
  const middle = (known[(known.length - 1) >> 1] + known[known.length >> 1]) / 2;
  return [known.reduce((a, b) => a + b) / known.length, middle, known.at(-1)];
}

// Models, proofs, certificates and receipts lie in compressed blocks. Only the latest one is kept inflated.
const blocks = [...document.querySelectorAll('script[data-first]')];
let inflated = {};

function inflate(base64) {
  const bytes = Uint8Array.from(atob(base64), character => character.charCodeAt(0));
  return new Response(new Response(bytes).body.pipeThrough(new DecompressionStream('deflate'))).json();
}

async function detailsOf({position}) {
  const block = blocks.findLast(({dataset}) => Number(dataset.first) <= position);
  if (inflated.block !== block) inflated = {block, rows: inflate(block.textContent)};
  return (await inflated.rows)[position - Number(block.dataset.first)];
}
