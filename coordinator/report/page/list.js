// The list of problems. It searches and sorts all rows, and makes elements for one page of them.

const PAGE_ROWS = 100;
const collator = new Intl.Collator('en', {numeric: true});
const hasTargets = problems.some(problem => problem.target !== 'x = y');

// `key` sorts, `cell` shows. A column without any value is left out.
const COLUMNS = [
  {title: 'Row', key: p => p.position},
  {title: 'Id', key: p => p.problem_id === numbersOf(p) ? null : p.problem_id, kind: 'words label'},
  {title: 'Number', key: p => p.eq1_id, cell: numbersOf},
  {title: 'Law', key: p => p.law, kind: 'words formula', cell: p => [
    html('a', {href: `#row-${p.position}`}, p.law), p.assume.map(law => html('div', {}, law)),
    (hasTargets || p.finite > 0) && html('div', {class: 'soft'}, `⟹ ${p.target}`, p.finite > 0 && ', if finite')]},
  {title: 'Partition', key: p => p.partition, kind: 'words label'},
  {title: 'Result', key: p => `${Object.keys(STATUSES).indexOf(p.status)} ${p.finding}`, kind: 'words',
    cell: p => p.finding ? html('span', {class: 'status good'}, findingOf(p)) : statusBadge(p)},
  {title: 'Finite side', key: p => hasSides ? p.finite_side ?? p.side?.status : null, kind: 'words side',
    cell: p => sideBadge(p) ?? (p.side && statusBadge(p.side))},
  {title: 'Method', key: p => hasAnswer(p) ? p.method : null, kind: 'words'},
  {title: 'Search', key: p => p.search_seconds, cell: p => duration(p.search_seconds)},
  {title: 'Certificate', key: p => p.certificate_bytes, cell: p => size(p.certificate_bytes)},
].filter(column => problems.some(problem => column.key(problem) != null));

const FILTERS = [
  {id: 'filter-partition', all: 'All partitions', of: partitionOf},
  {id: 'filter-status', all: 'All statuses', of: p => statusOf(p).label},
  {id: 'filter-finding', all: 'All findings', of: findingOf},
  {id: 'filter-method', all: 'All methods', of: p => hasAnswer(p) ? p.method : null},
];

// Spacing, case and the sign of the operation do not count in a search.
const simplified = text => text.toLowerCase().replace(/[◇⋄◊∗·⋅•∘⋆×]/g, '*').replace(/≃/g, '=').replace(/\s+/g, '');

function matcher(query) {
  const wanted = simplified(query);
  const number = /^(?:e|eq|equation)(\d+)$/.exec(wanted)?.[1];
  if (number) return p => p.eq1_id === Number(number) || (hasTargets && p.eq2_id === Number(number)) ||
    simplified(p.problem_id ?? '') === wanted;
  return p => {
    p.words ??= [p.problem_id, p.eq1_id, p.law, ...p.assume, hasTargets ? p.target : null, p.partition, findingOf(p)]
      .map(value => simplified(String(value ?? ''))).join('\n');
    return p.words.includes(wanted);
  };
}

// Rows without a value come last, in either direction.
function comparer({key}, direction) {
  return (first, second) => {
    const a = key(first), b = key(second);
    if (a == null || b == null) return (a == null) - (b == null);
    return direction * (typeof a === 'number' ? a - b : collator.compare(a, b));
  };
}

const list = {
  rows: problems,
  selection: null, // the rows behind a number in a table
  column: COLUMNS[0],
  direction: 1,
  page: 0,

  refresh() {
    const query = byId('search').value;
    let rows = this.selection ?? problems;
    if (query.trim()) rows = rows.filter(matcher(query));
    for (const {id, of} of FILTERS)
      if (byId(id).selectedIndex > 0) rows = rows.filter(problem => of(problem) === byId(id).value);
    this.rows = [...rows].sort(comparer(this.column, this.direction));
    byId('selection').hidden = !this.selection;
    this.turnTo(0);
  },

  turnTo(page) {
    this.page = page;
    const first = page * PAGE_ROWS, shown = this.rows.slice(first, first + PAGE_ROWS);
    fill(byId('list').tBodies[0], shown.map(problem => html('tr', {'data-row': problem.position},
      COLUMNS.map(({key, cell = key, kind}) => html('td', {class: kind}, cell(problem))))));
    const total = counted(this.rows.length, 'problem');
    fill(byId('count'), shown.length < this.rows.length ? `${whole(first + 1)}–${whole(first + shown.length)} of ${total}` : total);
    byId('previous-page').disabled = page === 0;
    byId('next-page').disabled = byId('more').hidden = first + PAGE_ROWS >= this.rows.length;
  },

  sortBy(column) {
    this.direction = column === this.column ? -this.direction : 1;
    this.column = column;
    [...byId('list').tHead.rows[0].cells].forEach((cell, i) => {
      cell.ariaSort = COLUMNS[i] !== column ? null : this.direction > 0 ? 'ascending' : 'descending';
    });
    this.refresh();
  },

  select(rows, description) {
    this.selection = rows;
    byId('search').value = '';
    for (const {id} of FILTERS) byId(id).selectedIndex = 0;
    fill(byId('selection'), `${description} ✕`);
    this.refresh();
    byId('problems').scrollIntoView();
    byId('selection').focus({preventScroll: true});
  },

  focusOn(problem) {
    const at = this.rows.indexOf(problem);
    if (at < 0) return;
    if (Math.floor(at / PAGE_ROWS) !== this.page) this.turnTo(Math.floor(at / PAGE_ROWS));
    byId('list').tBodies[0].rows[at % PAGE_ROWS].querySelector('a').focus();
  },

  startControls() {
    for (const {id, all, of} of FILTERS) {
      const values = [...new Set(problems.map(of))];
      fill(byId(id), [all, ...values.filter(value => value != null)].map(value => html('option', {value}, value)));
      byId(id).hidden = values.length < 2;
      byId(id).addEventListener('change', () => this.refresh());
    }
    byId('search').addEventListener('input', () => this.refresh());
    byId('previous-page').addEventListener('click', () => this.turnTo(this.page - 1));
    byId('next-page').addEventListener('click', () => this.turnTo(this.page + 1));
    byId('more').addEventListener('click', () => this.focusOn(this.rows[(this.page + 1) * PAGE_ROWS]));
    byId('selection').addEventListener('click', () => {
      this.selection = null;
      this.refresh();
      byId('search').focus();
    });
  },

  startKeys() {
    addEventListener('keydown', event => {
      if (event.key !== '/' || event.target === byId('search') || byId('detail').open) return;
      event.preventDefault();
      byId('problems').scrollIntoView();
      byId('search').select();
    });
    byId('search').addEventListener('keydown', event => {
      if (event.key !== 'ArrowDown' && event.key !== 'Enter') return;
      event.preventDefault();
      this.focusOn(this.rows[0]);
    });
    byId('list').tBodies[0].addEventListener('keydown', event => {
      const step = {ArrowUp: -1, ArrowDown: 1}[event.key];
      if (!step) return;
      event.preventDefault();
      this.focusOn(this.rows[this.page * PAGE_ROWS + event.target.closest('tr').sectionRowIndex + step]);
    });
  },

  start() {
    fill(byId('list').tHead, html('tr', {}, COLUMNS.map(column =>
      html('th', {scope: 'col', class: column.kind && 'words', 'aria-sort': column === this.column ? 'ascending' : null},
        html('button', {class: 'bare', click: () => this.sortBy(column)}, column.title)))));
    byId('list').tBodies[0].addEventListener('click', ({target}) => {
      const row = target.closest('tr');
      if (row && !target.closest('a') && getSelection().isCollapsed) location.hash = `row-${row.dataset.row}`;
    });
    this.startControls();
    this.startKeys();
    this.refresh();
  },
};
