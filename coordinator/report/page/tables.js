// The summary tables. Every count leads to the problems that it counts. Where a table takes
// `decided`, that is the reader's choice of whether unjudged answers count.

function tally(rows, description) {
  if (!rows.length) return html('span', {class: 'zero'}, '0');
  return html('button', {class: 'bare', title: description, click: () => list.select(rows, description)},
    whole(rows.length));
}

const present = (kinds, field) => Object.keys(kinds).filter(kind => problems.some(p => p[field] === kind));
const basisWords = decided => decided === isAccepted ? 'Accepted' : 'Decided';
const basisRemark = decided => decided === isAccepted ? 'Only what Lean accepted is counted.'
  : html('strong', {}, 'Answers that Lean has not checked are counted here.');

function contradictions() {
  const torn = problems.filter(p => new Set(p.outcomes.filter(hasAnswer).map(o => o.verdict)).size > 1);
  const finite = problems.filter(p => p.finite_models === 'trivial' &&
    (p.finding === 'finite_model' || p.finite_side === 'refuted'));
  const opposed = problems.filter(p => p.answer && hasAnswer(p) && p.answer !== p.verdict);
  const sides = problems.filter(p => p.side && hasAnswer(p) && hasAnswer(p.side) &&
    (p.side.verdict === 'true' ? p.finding === 'finite_model' : p.verdict === 'true'));
  return [[torn, 'Problems on whose verdict the settings disagree'],
    [opposed, 'Verdicts that contradict the answer in their row'],
    [sides, 'Verdicts that contradict their finite side'],
    [problems.filter(p => p.fault || p.side?.fault), 'Searches that met a fault of the solver, which should be reported'],
    [finite, 'Finite models where the dataset records only trivial ones']]
    .filter(([rows]) => rows.length)
    .map(([rows, words]) => html('p', {class: 'notice bad'}, `${words}: `, tally(rows, words)));
}

function overviewSection() {
  const tile = (rows, label) => html('div', {class: 'tile'}, html('strong', {}, tally(rows, label)), label);
  const shares = present(STATUSES, 'status').map(status => [{status}, problems.filter(p => p.status === status).length]);
  return [
    html('div', {class: 'tiles'},
      tile(problems, 'Problems'),
      tile(problems.filter(isAccepted), 'Accepted by Lean'),
      present(FINDINGS, 'finding').map(kind => tile(problems.filter(p => p.finding === kind), FINDINGS[kind].heading)),
      hasSides && tile(problems.filter(p => p.finite_side === 'proved'), 'Finite side proved in Lean'),
      problems.some(isUnjudged) && tile(problems.filter(isUnjudged), 'Not checked by Lean'),
      tile(problems.filter(p => !hasAnswer(p)), 'Undecided')),
    html('div', {class: 'shares', 'aria-hidden': true}, shares.map(([outcome, count]) =>
      html('div', {class: statusOf(outcome).tone, style: `flex: ${count}`, title: statusOf(outcome).label}))),
    html('p', {class: 'key'}, shares.map(([outcome, count]) => html('span', {}, statusBadge(outcome), ` ${whole(count)}`))),
    contradictions(),
  ];
}

// `columns` are [title, test].
function partitionTable(columns) {
  const line = (name, rows) => [name, columns.map(([title, test]) => tally(rows.filter(test), `${name}: ${title}`))].flat();
  const groups = [...groupBy(problems, partitionOf)];
  const named = groups.length > 1 || problems[0].partition != null;
  return table(['Partition', ...columns.map(([title]) => title)],
    named ? groups.map(([name, rows]) => line(name, rows)) : [], {total: line('All', problems)});
}

function partitionSection() {
  const statuses = new Set(['accepted', ...present(STATUSES, 'status')]);
  const findings = present(FINDINGS, 'finding');
  const duplicates = problems.filter(problem => problem.duplicate_of).length;
  const sides = hasSides ? present(FINITE_SIDES, 'finite_side') : [];
  return [
    remark('A search that ends without an answer says nothing about its law.',
      duplicates > 0 && ` Rows that repeat an earlier problem, and are counted again: ${whole(duplicates)}.`),
    partitionTable([['Problems', () => true], ...[...statuses].map(s => [STATUSES[s].label, p => p.status === s])]),
    findings.length > 0 && [
      html('h3', {}, 'What the accepted results establish'),
      partitionTable(findings.map(kind => [FINDINGS[kind].heading, p => p.finding === kind])),
      findings.map(kind => remark(html('strong', {}, FINDINGS[kind].label), ': ', FINDINGS[kind].meaning)),
    ],
    sides.length > 0 && [
      html('h3', {}, 'The finite side'),
      partitionTable(sides.map(side => [FINITE_SIDES[side].label, p => p.finite_side === side])),
      sides.map(side => remark(html('strong', {}, FINITE_SIDES[side].label), ': ', FINITE_SIDES[side].meaning)),
    ],
  ];
}

// An external solver is a method of its own.
function methodsOf(problem, decided) {
  return new Set(problem.outcomes.flatMap((outcome, i) => {
    const {solver} = summary.settings[i];
    return decided(outcome) ? [solver === 'tracetree' ? outcome.method ?? solver : solver] : [];
  }));
}

function methodSection(decided) {
  const methods = new Map(problems.map(problem => [problem, methodsOf(problem, decided)]));
  const solved = problems.filter(problem => methods.get(problem).size);
  if (!solved.length) return remark(`Nothing is ${basisWords(decided).toLowerCase()} yet.`);
  const groups = [...new Set(solved.flatMap(problem => [...methods.get(problem)]))]
    .map(name => [name, solved.filter(problem => methods.get(problem).has(name))])
    .sort((a, b) => b[1].length - a[1].length);
  const others = summary.settings.length > 1 && groups.length > 1 ? groups.map(([name]) => name) : [];
  const line = ([name, rows]) => [name, tally(rows, `${basisWords(decided)} with ${name}`),
    tally(rows.filter(p => methods.get(p).size === 1), `Only with ${name}`),
    ...others.map(other => other === name ? '–' : tally(rows.filter(p => methods.get(p).has(other)), `Both ${name} and ${other}`))];
  return [
    remark(basisRemark(decided), summary.settings.length > 1 ? ' All settings in the store are taken together.'
      : ' A problem goes to the first method that decides it. For overlaps, run the set again into the same store with another method.'),
    table(['Method', basisWords(decided), 'By no other', ...others], groups.map(line), {
      groups: others.length ? [['', 3], ['Overlap with', others.length]] : null,
      total: ['Any', tally(solved, `${basisWords(decided)} with any method`), '', ...others.map(() => '')],
    }),
  ];
}

function costSection(decided) {
  const solved = problems.filter(decided);
  const line = (name, rows) => [name, tally(rows, name),
    ...spread(rows.map(p => p.search_seconds)).map(duration),
    ...spread(rows.map(p => p.peak_rss_bytes)).map(size),
    size(spread(rows.map(p => p.certificate_bytes))[1]), duration(spread(rows.map(p => p.judge_seconds))[1])];
  const breakdown = keyOf => {
    const groups = [...groupBy(solved, keyOf)];
    return groups.length > 1 ? groups.map(([name, rows]) => line(name, rows)) : [];
  };
  const three = ['Mean', 'Median', 'Max.'];
  return [
    remark(basisRemark(decided), ' Each figure is of the search that gave the answer, without earlier rungs. ',
      `All ${counted(summary.attempts, 'attempt')} together took ${duration(summary.search_seconds)}`,
      summary.judge_seconds > 0 && `, and judging ${duration(summary.judge_seconds)}`, '.'),
    solved.length > 0 && table(['Scope', 'Count', ...three, ...three, 'Median', 'Median'],
      [...breakdown(partitionOf), ...breakdown(p => `Method ${p.method}`)],
      {groups: [['', 2], ['Search time', 3], ['Peak memory', 3], ['Certificate', 1], ['Judge', 1]],
        total: line(`All ${basisWords(decided).toLowerCase()}`, solved)}),
  ];
}

function solverSection() {
  const columns = [
    ['Searched', o => o.status !== 'pending'],
    ['Models', o => isAccepted(o) && o.verdict === 'false'], ['Proofs', o => isAccepted(o) && o.verdict === 'true'],
    ['Models', o => isUnjudged(o) && o.verdict === 'false'], ['Proofs', o => isUnjudged(o) && o.verdict === 'true'],
    ['Undecided', o => !hasAnswer(o) && o.status !== 'pending'],
  ];
  const line = (setting, i) => {
    const name = settingName(setting);
    const count = (test, title) => tally(problems.filter(test), `${name}: ${title}`);
    return [name, `${setting.limit_seconds} s, ${size(setting.memory_bytes)}`,
      ...columns.map(([title, test]) => count(p => test(p.outcomes[i]), title)),
      count(p => p.outcomes.every((outcome, j) => hasAnswer(outcome) === (i === j)), 'Answered by no other')];
  };
  return [
    remark('Every setting in the store. A claim without a certificate, as an external prover gives, stays unchecked.'),
    table(['Setting', 'Limits', ...columns.map(([title]) => title), 'Answered by no other'], summary.settings.map(line),
      {groups: [['', 3], ['Accepted', 2], ['Not checked', 2], ['', 2]]}),
  ];
}

function baselineSection(decided) {
  const {file, matched_by, solvers, ignored_columns} = summary.baseline;
  const listed = problems.filter(problem => problem.baseline);
  const line = (name, theirs) => [name, ...[
    ['solved there', theirs], ['solved in both', p => theirs(p) && decided(p)],
    ['solved only there', p => theirs(p) && !decided(p)], ['solved only here', p => !theirs(p) && decided(p)],
  ].map(([title, test]) => tally(listed.filter(test), `${name}: ${title}`))];
  return [
    remark(`${file} lists ${whole(listed.length)} of the ${counted(problems.length, 'problem')}, matched by ${matched_by}; only those are compared. `,
      basisRemark(decided), ignored_columns.length > 0 && ` Ignored columns: ${ignored_columns.join(', ')}.`),
    table(['Column', 'Solved there', 'In both', 'Only there', 'Only here'],
      solvers.map((name, i) => line(name, p => p.baseline.includes(i))),
      {total: solvers.length > 1 && line('Any column', p => p.baseline.length > 0)}),
  ];
}
