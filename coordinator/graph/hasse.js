// The report's Hasse diagram of a graph's classes, with the strongest on top. It is a layered
// drawing: layers by longest path, and the order within each by the barycentre heuristic.

const hasse = {
  LAYER: 46, MARGIN: 36, LABEL: 58, SWEEPS: 8, LISTED: 60, // pixels, and counts
  classes: [], classOfLaw: new Map(), chosen: null, zoom: 1,

  read(graph) {
    this.laws = graph.laws;
    this.classes = graph.classes.map(entry => ({entry, above: []}));
    for (const node of this.classes) for (const law of node.entry.members) this.classOfLaw.set(law, node);
    const nodesOf = laws => laws.map(law => this.classOfLaw.get(law));
    for (const node of this.classes) {
      node.name = this.nameOf(node.entry.members[0]);
      node.below = nodesOf(node.entry.covers);
      node.unjudged = new Set(nodesOf(node.entry.unjudged_covers));
      node.openTo = nodesOf(node.entry.open);
      for (const other of node.below) other.above.push(node);
    }
  },

  nameOf(law) { return this.laws[law].name ?? `L${law + 1}`; },

  // The node and all that lie on one side of it.
  reach(node, side) {
    const seen = new Set([node]);
    for (const next of seen) for (const other of next[side]) seen.add(other);
    return seen;
  },

  shown() {
    const node = this.chosen, scope = this.scope.value;
    if (!node || scope === 'all') return new Set(this.classes);
    if (scope === 'near') return new Set([node, ...node.above, ...node.below]);
    return new Set([...this.reach(node, 'above'), ...this.reach(node, 'below')]);
  },

  // Gives each node a `depth`, and a `place` between 0 and 1.
  arrange(nodes) {
    const waiting = new Map([...nodes].map(node => [node, node.above.filter(other => nodes.has(other)).length]));
    const layers = [];
    for (let layer = [...nodes].filter(node => !waiting.get(node)); layer.length;) {
      for (const node of layer) node.depth = layers.length;
      layers.push(layer);
      layer = layer.flatMap(node => node.below)
        .filter(node => nodes.has(node) && !waiting.set(node, waiting.get(node) - 1).get(node));
    }
    const spread = layer => layer.forEach((node, i) => { node.place = (i + .5) / layer.length; });
    layers.forEach(spread);
    for (let sweep = 0; sweep < this.SWEEPS; sweep++) {
      for (const layer of sweep % 2 ? [...layers].reverse() : layers) {
        for (const node of layer) {
          const others = node[sweep % 2 ? 'below' : 'above'].filter(other => nodes.has(other));
          node.pull = others.reduce((sum, other) => sum + other.place, node.place) / (others.length + 1);
        }
        spread(layer.sort((a, b) => a.pull - b.pull));
      }
    }
    return layers;
  },

  drawNode(node, x, y, labelled, related) {
    const {members, status} = node.entry;
    const kinds = [node === this.chosen && 'chosen', related && !related.has(node) && 'apart', status];
    return svg('g', {class: kinds.filter(Boolean).join(' '), transform: `translate(${x} ${y})`,
                     click: () => this.choose(node)},
      svg('title', {}, `${node.name}: ${this.laws[members[0]].law} (${counted(members.length, 'law')})`),
      svg('circle', {r: (labelled ? 4.5 : 2.5) + Math.log2(members.length) / 2}),
      (labelled || node === this.chosen) &&
        svg('text', {y: -10}, node.name.length > 9 ? `${node.name.slice(0, 8)}…` : node.name));
  },

  draw() {
    const nodes = this.shown(), layers = this.arrange(nodes);
    const room = this.box.clientWidth - 2 * this.MARGIN;
    const needed = this.LABEL * Math.max(...layers.map(layer => layer.length));
    const width = Math.max(room, Math.min(room * this.zoom, needed));
    this.closer.disabled = width >= needed;
    this.further.disabled = width <= room;
    const step = Math.max(this.LAYER, Math.min(4 * this.LAYER, 560 / layers.length));
    const x = node => Math.round(this.MARGIN + node.place * width), y = node => this.MARGIN + node.depth * step;
    const related = this.chosen &&
      new Set([...this.reach(this.chosen, 'above'), ...this.reach(this.chosen, 'below')]);
    const lines = new Map();
    for (const node of nodes) {
      for (const other of node.below.filter(lower => nodes.has(lower))) {
        const kind = [node === this.chosen || other === this.chosen ? 'chosen'
          : related && !(related.has(node) && related.has(other)) ? 'apart' : 'plain',
        node.unjudged.has(other) ? 'found' : 'accepted'].join(' ');
        lines.set(kind, `${lines.get(kind) ?? ''}M${x(node)} ${y(node)}L${x(other)} ${y(other)}`);
      }
    }
    fill(this.box, svg('svg', {width: width + 2 * this.MARGIN, height: (layers.length - 1) * step + 2 * this.MARGIN,
                               class: nodes.size > 200 ? 'dense' : null, role: 'img', 'aria-label': 'Hasse diagram'},
      [...lines].map(([kind, d]) => svg('path', {class: kind, d})),
      layers.map(layer => layer.map(node =>
        this.drawNode(node, x(node), y(node), layer.length * this.LABEL <= width, related)))));
    if (this.chosen) this.box.scrollLeft = x(this.chosen) - this.box.clientWidth / 2;
    fill(this.count, `${whole(nodes.size)} of ${whole(this.classes.length)} classes`);
  },

  list(items, make) {
    const rest = items.length - this.LISTED, span = html('span', {});
    const show = count => fill(span, items.slice(0, count).map(item => [make(item), ' ']),
      count < items.length && html('button', {class: 'bare', click: () => show(items.length)}, `and ${whole(rest)} more`));
    show(this.LISTED);
    return items.length ? span : null;
  },

  describe(node) {
    const link = other => html('button', {class: 'bare', title: this.laws[other.entry.members[0]].law,
                                          click: () => this.choose(other)}, other.name);
    const member = law => html('span', {title: this.laws[law].law}, this.nameOf(law));
    const {members, status, open, open_count} = node.entry;
    const partly = open.length < open_count ? ` (the first ${open.length} of ${whole(open_count)})` : '';
    fill(this.panel, html('h3', {}, `${node.name}: `, html('span', {class: 'formula'}, this.laws[members[0]].law)),
      facts([[`${counted(members.length, 'law')}${status === 'accepted' ? '' : ', not all judged'}`, this.list(members, member)],
             ['Classes above, below', ['above', 'below'].map(side => whole(this.reach(node, side).size - 1)).join(', ')],
             ['Follows directly from', this.list(node.above, link)],
             ['Implies directly', this.list(node.below, link)],
             [`Open whether it implies${partly}`, this.list(node.openTo, link)]]));
  },

  choose(node) {
    this.chosen = node;
    this.describe(node);
    this.draw();
  },

  find(text) {
    const plain = words => words.toLowerCase().replace(/\s/g, '').replace(/[◇·⋄∘]/g, '*');
    const wanted = plain(text);
    const law = this.laws.findIndex((entry, i) =>
      [wanted, `e${wanted}`].includes(plain(this.nameOf(i))) || plain(entry.law) === wanted);
    if (law >= 0) this.choose(this.classOfLaw.get(law));
    else if (wanted) fill(this.panel, remark(`No law here is named or written “${text}”.`));
  },

  rescale(factor) {
    const {box} = this, middle = (box.scrollLeft + box.clientWidth / 2) / box.scrollWidth;
    this.zoom = Math.max(1, box.scrollWidth / box.clientWidth * factor);
    this.draw();
    if (!this.chosen) box.scrollLeft = middle * box.scrollWidth - box.clientWidth / 2;
  },

  start(graph) {
    if (!graph) return;
    this.read(graph);
    const {laws, pairs, accepted, found} = graph.counts;
    const row = (name, counts) => [name, ...['true', 'false', 'open', 'classes'].map(key => whole(counts[key]))];
    this.scope = html('select', {id: 'graph-scope', 'aria-label': 'Classes to draw', change: () => this.draw()},
      html('option', {value: 'related'}, 'All above and below the chosen class'),
      html('option', {value: 'near'}, 'Its neighbours'), html('option', {value: 'all'}, 'Every class'));
    this.further = html('button', {id: 'graph-further', click: () => this.rescale(1 / 3)}, 'Zoom out');
    this.closer = html('button', {id: 'graph-closer', click: () => this.rescale(3)}, 'Zoom in');
    this.count = html('span', {id: 'graph-count', role: 'status'});
    this.box = html('div', {id: 'hasse', tabindex: 0});
    this.panel = html('div', {id: 'graph-class'}, remark('Choose a class by a click, or by one of its laws.'));
    byId('overview').after(html('section', {id: 'graph'}, html('h2', {}, 'Implication graph'),
      table([`${counted(laws, 'law')}, ${counted(pairs, 'pair')}`, 'True', 'False', 'Open', 'Classes'],
            [row('By what Lean has accepted', accepted), row('With what is only found', found)]),
      html('div', {class: 'filters'},
        html('input', {id: 'graph-search', type: 'search', 'aria-label': 'Find a law', spellcheck: 'false',
                       placeholder: 'Name, number or law, then Enter', change: event => this.find(event.target.value)}),
        this.scope, this.further, this.closer, this.count),
      this.box,
      remark('A class implies those that lines lead down to. Lean has not yet accepted a dashed line, ',
             'or all equivalences of a hollow class. Names appear where there is room.'),
      this.panel));
    document.querySelector('nav a').after(html('a', {href: '#graph'}, 'Graph'));
    addEventListener('resize', () => this.draw());
    this.draw();
  },
};
