// Rules drawn as trees. A rule reads
//     a · b = c   if a · b ≈ c and a · b = c by a rule and |a| < |b|, for some a, b
// over terms made of names, pairs ⟨a,b⟩ and constructors k1(a,b). Anything else stays text.

class NotARule extends Error {}

// A tree is {label, children}; a pair has no label. An atom is {left, sign, right}.
function parseRule(text) {
  const tokens = text.match(/[\p{L}\p{N}_']+|\S/gu) ?? [];
  let at = 0;
  const take = (...choices) => choices.includes(tokens[at]) && tokens[at++];
  const fail = () => { throw new NotARule(); };
  const need = (...choices) => take(...choices) || fail();

  function branches(closing) {
    const children = [term(), need(',') && term()];
    need(closing);
    return children;
  }
  function term() {
    if (take('⟨')) return {children: branches('⟩')};
    const label = /^\p{L}/u.test(tokens[at] ?? '') ? tokens[at++] : fail();
    return {label, children: take('(') ? branches(')') : []};
  }
  function product() {
    const left = {product: true, children: [term(), need('·') && term()]};
    return {left, sign: need('=', '≈'), right: term(), byRule: take('by') && need('a') && need('rule')};
  }
  function measured() {
    const tree = need('|') && term();
    need('|');
    return tree;
  }
  const guard = () => ({left: measured(), sign: need('<', '≤'), right: measured(), measures: true});
  function conditions() {
    const items = [];
    while (take(items.length ? 'and' : 'if')) items.push(tokens[at] === '|' ? guard() : product());
    return items;
  }
  function unknowns() {
    const names = [];
    while (take(',') && (names.length || (need('for') && need('some')))) names.push(term().label);
    return names;
  }

  try {
    const rule = {head: product(), conditions: conditions(), unknowns: unknowns()};
    return at === tokens.length ? rule : null;
  } catch (error) {
    if (error instanceof NotARule || error instanceof RangeError) return null;
    throw error;
  }
}

const TREE = {margin: 13, level: 27, letter: 9, gap: 15};

// Leaves stand side by side, and a node above the middle of its children.
function layOut(tree) {
  const nodes = [];
  let width = 0;
  function place(node, depth) {
    const children = node.children.map(child => place(child, depth + 1));
    const placed = {...node, children, y: TREE.margin + depth * TREE.level};
    if (children.length) {
      placed.x = (children[0].x + children[1].x) / 2;
    } else {
      const room = node.label.length * TREE.letter + TREE.gap;
      placed.x = width + room / 2;
      width += room;
    }
    nodes.push(placed);
    return placed;
  }
  place(tree, 0);
  return {nodes, width, height: nodes.reduce((most, {y}) => Math.max(most, y), 0) + TREE.margin};
}

function drawNode({x, y, label, product}, output) {
  const disc = (r, kind) => svg('circle', {cx: x, cy: y, r, class: kind});
  if (product) return [disc(9, 'product'), disc(2)];
  if (!label) return disc(3);
  return [disc(10, 'plate'), svg('text', {x, y, class: label === output ? 'output' : null}, label)];
}

function drawTree(tree, output) {
  const {nodes, width, height} = layOut(tree);
  const edges = nodes.flatMap(node => node.children.map(child => `M${node.x} ${node.y}L${child.x} ${child.y}`));
  return svg('svg', {class: 'tree', width, height},
    svg('path', {d: edges.join('')}), nodes.map(node => drawNode(node, output)));
}

function drawAtom({left, sign, right, measures, byRule}, word, output) {
  return html('div', {class: measures ? 'atom measures' : 'atom'},
    word && html('span', {class: 'word'}, word),
    drawTree(left, output), html('span', {class: 'sign'}, sign), drawTree(right, output),
    byRule && html('span', {class: 'word'}, 'by a rule'));
}

// Where the rule's result is a variable, it is picked out wherever it occurs.
function drawRule(text, {head, conditions, unknowns}) {
  const output = head.right.children.length ? null : head.right.label;
  return html('div', {class: 'rule'},
    html('p', {class: 'formula'}, text),
    html('div', {class: 'drawing', 'aria-hidden': true},
      drawAtom(head, null, output),
      conditions.map((atom, i) => drawAtom(atom, i ? 'and' : 'if', output)),
      unknowns.length > 0 && html('span', {class: 'word'}, `for some ${unknowns.join(', ')}`)));
}

// Lines that are no rules, such as the rows of a table, stay together and keep their alignment.
function drawRules(texts) {
  const parts = [];
  for (const text of texts) {
    const rule = parseRule(text);
    if (rule) parts.push(drawRule(text, rule));
    else if (parts.at(-1)?.localName === 'pre') parts.at(-1).append('\n', text);
    else parts.push(html('pre', {tabindex: 0}, text));
  }
  return parts;
}
