// Puts the page together.

const fillSection = (id, content) => fill(byId(id).querySelector('.content'), content);

function fillChosenSections() {
  const decided = byId('count-unjudged').checked ? hasAnswer : isAccepted;
  fillSection('methods', methodSection(decided));
  fillSection('costs', costSection(decided));
  if (summary.baseline) fillSection('baseline', baselineSection(decided));
}

function startBasis() {
  const unjudged = problems.filter(problem => problem.outcomes.some(isUnjudged)).length;
  byId('basis').hidden = !unjudged;
  fill(byId('basis').firstElementChild,
    `Lean has not checked the answers to ${counted(unjudged, 'problem')}`,
    summary.settings.length > 1 && ' under one setting or more', '. They are not results yet.');
  byId('count-unjudged').checked = unjudged > 0 && !problems.some(isAccepted);
  byId('count-unjudged').addEventListener('change', fillChosenSections);
}

function describeSetting() {
  const {setting, solver_builds, set_sha256} = summary;
  fill(byId('setting'), `Setting ${settingName(setting)} · ${setting.limit_seconds} s and `,
    `${size(setting.memory_bytes)} for each search · policy ${setting.policy}`);
  fill(document.querySelector('footer'),
    html('p', {}, `Written by tracetree ${version}. Solver builds: ${solver_builds.join(', ') || 'none yet'}.`),
    html('p', {}, 'SHA-256 of the problems: ', formula(set_sha256)));
}

describeSetting();
startBasis();
byId('baseline').hidden = byId('baseline-link').hidden = !summary.baseline;
fillSection('overview', overviewSection());
fillSection('partitions', partitionSection());
fillSection('solvers', solverSection());
fillChosenSections();
hasse.start(JSON.parse(byId('graph-data').textContent));
list.start();
detail.neighbours = () => list.rows;
detail.onClose = problem => list.focusOn(problem);
detail.start();
