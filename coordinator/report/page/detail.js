// One problem in full: its outcome, model or proof, certificate and receipt.

const formula = text => html('span', {class: 'formula'}, text);

const numbered = (law, number) => [formula(law), number != null && html('span', {class: 'soft'}, `   ${lawNumber(number)}`)];
const rowLink = (position, words) => html('a', {href: `#row-${position}`}, words);

function sideWords(problem) {
  const known = FINITE_SIDES[problem.finite_side];
  if (!known && !problem.side) return null;
  return [known && [sideBadge(problem), '. ', known.meaning, ' '],
    problem.side && rowLink(problem.side.position, `Its result for finite magmas (${statusOf(problem.side).label.toLowerCase()})`)];
}

function outcomeFacts(problem, details) {
  const original = problem.duplicate_of;
  const finding = FINDINGS[problem.finding];
  const verdicts = {false: 'false: there is a countermodel', true: 'true: the implication holds'};
  return facts([
    ['Law', numbered(problem.law, problem.eq1_id)],
    ['Assumed', problem.assume.length ? formula(problem.assume.join('\n')) : null],
    ['Target', numbered(problem.target, problem.eq2_id)],
    ['Magmas', problem.finite ? ['finite ones only', problem.side_of && ['. ', rowLink(problem.side_of, 'The problem for all magmas')]] : null],
    ['Status', statusBadge(problem)],
    ['Finding', finding && [html('strong', {}, finding.label), '. ', finding.meaning]],
    [isAccepted(problem) ? 'Verdict' : 'Unconfirmed verdict', verdicts[problem.verdict]],
    ['Finite side', sideWords(problem)],
    ['Cause', details.cause],
    ['Fault of the solver', problem.fault],
    ['Answer in the row', problem.answer],
    ['Same problem as', original && [rowLink(original, `row ${original}`),
      ', which is worded ', formula(`${details.solved_law}  ⟹  ${details.solved_target}`)]],
    ['Id', problem.problem_id],
    ['Row', `${problem.position}${details.line ? `, on line ${details.line}` : ''}`],
    ['Partition', problem.partition],
    ...Object.entries(JSON.parse(details.columns ?? '{}')).map(([name, value]) => [name, receiptValue(value)]),
    ['Search', problem.search_seconds == null ? null : [
      problem.method, details.stage && `stage ${details.stage}`, `${duration(problem.search_seconds)} of ${details.limit_seconds} s`,
      size(problem.peak_rss_bytes), `build ${details.solver_build} on ${details.host}`,
    ].filter(Boolean).join(' · ')],
    ['In the baseline', summary.baseline && baselineWords(problem)],
  ]);
}

function baselineWords({baseline}) {
  if (!baseline) return 'not listed';
  return baseline.length ? `solved by ${baseline.map(i => summary.baseline.solvers[i]).join(', ')}` : 'unsolved';
}

function modelPart({definition}) {
  if (!definition) return null;
  const {elements, product, cases, notes, witness} = definition;
  const drawn = drawRules(cases);
  return html('div', {id: 'model'},
    html('h3', {}, 'Model'),
    facts([['Elements', elements], ['Product', product]]),
    drawn,
    remark(notes.join(' '), drawn.some(part => part.localName !== 'pre') &&
      ' In the drawings a ringed node is the product, and a dot is a pair.'),
    facts([['Witness', witness && formula(witness)]]));
}

const proofPart = ({proof}) => proof && [html('h3', {}, 'Proof'), html('pre', {id: 'proof', tabindex: 0}, proof)];

function stagesPart({stages}) {
  const rows = JSON.parse(stages ?? '[]').map(({name, work, outcome, limit, obstacle}) =>
    [name, whole(work), outcome, limit, obstacle && formula(obstacle.replaceAll('⇝', '≈'))]);
  return rows.length > 0 && [html('h3', {}, 'Stages of the search'),
    table(['Stage', 'Work', 'Outcome', 'Limit', 'Obstacle'], rows, {words: [2, 3, 4]})];
}

// The file's name never comes from what a user wrote.
function saveButton(label, name, text) {
  return html('button', {click() {
    const href = URL.createObjectURL(new Blob([text], {type: 'application/octet-stream'}));
    html('a', {href, download: name}).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  }}, label);
}

function certificatePart(problem, {lean, certificate_sha256}) {
  if (lean == null) return null;
  const name = `${problem.duplicate_of ?? problem.position}.lean`;
  return [
    html('h3', {}, 'Certificate'),
    facts([['Size', counted(problem.certificate_bytes, 'byte')], ['SHA-256', formula(certificate_sha256)]]),
    html('pre', {id: 'certificate', tabindex: 0}, lean),
    saveButton(`Save ${name}`, name, lean),
  ];
}

function receiptValue(value) {
  if (Array.isArray(value)) return value.map(receiptValue).join(', ') || 'none';
  if (value && typeof value === 'object')
    return Object.entries(value).map(([name, part]) => `${name}: ${receiptValue(part)}`).join(', ');
  return value == null ? null : String(value);
}

function receiptPart(problem, {lean, body}) {
  if (lean == null) return null;
  const heading = html('h3', {}, 'Receipt');
  if (body == null)
    return [heading, html('p', {class: 'notice'}, 'Lean has not checked this certificate, so it does not count yet.')];
  const name = `${problem.duplicate_of ?? problem.position}.json`;
  const fields = Object.entries(JSON.parse(body)).map(([field, value]) => [field, receiptValue(value)]);
  return [heading, html('div', {id: 'receipt'}, facts(fields)), saveButton(`Save ${name}`, name, body)];
}

function settingsPart({outcomes}) {
  if (outcomes.length < 2) return null;
  const rows = outcomes.map((outcome, i) => [settingName(summary.settings[i]), statusBadge(outcome),
    outcome.verdict, outcome.method, duration(outcome.search_seconds)]);
  return [html('h3', {}, 'Under each setting'),
    table(['Setting', 'Status', 'Verdict', 'Method', 'Search'], rows, {words: [1, 2, 3]})];
}

async function describeProblem(problem) {
  try {
    const details = await detailsOf(problem);
    return [outcomeFacts(problem, details), modelPart(details), proofPart(details), stagesPart(details),
      certificatePart(problem, details), receiptPart(problem, details), settingsPart(problem)];
  } catch (error) {
    return html('p', {class: 'notice bad'},
      `The details cannot be read; the file is damaged or the browser too old. ${error.message}`);
  }
}

// The dialog follows the address, so a problem can be linked to and Back closes it.
const detail = {
  problem: null,
  neighbours: () => problems,
  onClose() {},

  async follow() {
    const problem = allRows[/^#row-(\d+)$/.exec(location.hash)?.[1] - 1];
    const dialog = byId('detail');
    if (!problem) {
      dialog.close();
      return;
    }
    this.problem = problem;
    const parts = await describeProblem(problem);
    if (location.hash !== `#row-${problem.position}`) return;
    fill(byId('detail-title'), nameOf(problem));
    fill(byId('detail-body'), parts);
    byId('previous-problem').disabled = !this.neighbour(-1);
    byId('next-problem').disabled = !this.neighbour(1);
    const keepsFocus = dialog.contains(document.activeElement) && !document.activeElement.disabled && dialog.open;
    if (!dialog.open) dialog.showModal();
    if (!keepsFocus) byId('detail-body').focus();
    byId('detail-body').scrollTop = 0;
  },

  neighbour(step) {
    const rows = this.neighbours(), at = rows.indexOf(this.problem);
    return at < 0 ? undefined : rows[at + step];
  },

  move(step) {
    const next = this.neighbour(step);
    if (!next) return;
    history.replaceState(null, '', `#row-${next.position}`);
    this.follow();
  },

  start() {
    const dialog = byId('detail');
    byId('close').addEventListener('click', () => dialog.close());
    byId('previous-problem').addEventListener('click', () => this.move(-1));
    byId('next-problem').addEventListener('click', () => this.move(1));
    dialog.addEventListener('click', ({target}) => target === dialog && dialog.close());
    dialog.addEventListener('keydown', event => {
      const step = {ArrowLeft: -1, ArrowRight: 1}[event.key];
      const scrolls = event.target.scrollWidth > event.target.clientWidth;
      if (step && !scrolls && !event.altKey && !event.metaKey && !event.shiftKey) this.move(step);
    });
    dialog.addEventListener('close', () => {
      if (dialog.open) return;
      if (location.hash === `#row-${this.problem.position}`) history.replaceState(null, '', '#problems');
      this.onClose(this.problem);
    });
    addEventListener('hashchange', () => this.follow());
    this.follow();
  },
};
