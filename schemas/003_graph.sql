-- Format 3: the implication graph. These tables are empty unless `tracetree graph` began the store.

-- The distinct laws, each in its canonical form. A problem of the campaign is a pair of these.
CREATE TABLE graph_nodes (
    node INTEGER PRIMARY KEY, -- from 1, smaller laws first
    law TEXT NOT NULL UNIQUE,
    eq_id INTEGER,
    name TEXT
) STRICT;

-- The laws that the user gave.
CREATE TABLE graph_laws (
    position INTEGER PRIMARY KEY, -- from 1
    node INTEGER NOT NULL REFERENCES graph_nodes,
    law_id TEXT,
    eq_id INTEGER,
    law TEXT NOT NULL
) STRICT;
CREATE INDEX graph_laws_by_node ON graph_laws (node);
CREATE INDEX graph_laws_by_id ON graph_laws (law_id);
CREATE INDEX graph_laws_by_number ON graph_laws (eq_id);
CREATE INDEX graph_laws_by_law ON graph_laws (law);

-- What follows from the results of the current setting, as the coordinator last wrote it down.
CREATE TABLE graph_closure (
    node INTEGER PRIMARY KEY REFERENCES graph_nodes,
    class INTEGER NOT NULL, -- the first node that is equivalent to this one
    accepted_class INTEGER NOT NULL, -- the same by accepted results alone
    verdicts BLOB NOT NULL -- a byte for each target: T or F if accepted, t or f if found, else .
) STRICT;

-- The counts that `status` prints, as a JSON object.
CREATE TABLE graph_counts (
    setting INTEGER PRIMARY KEY REFERENCES settings,
    counts TEXT NOT NULL
) STRICT;

-- One row for each ordered pair of the laws given.
CREATE VIEW implications AS
SELECT a.eq_id AS eq1_id, b.eq_id AS eq2_id, a.law, b.law AS target,
       CASE CAST(substr(c.verdicts, b.node, 1) AS TEXT)
           WHEN 'F' THEN 'false' WHEN 'T' THEN 'true' WHEN 'f' THEN 'false' WHEN 't' THEN 'true'
       END AS verdict,
       CASE CAST(substr(c.verdicts, b.node, 1) AS TEXT)
           WHEN 'F' THEN 'accepted' WHEN 'T' THEN 'accepted' WHEN '.' THEN 'open' ELSE 'found'
       END AS status,
       a.law_id, b.law_id AS target_id, a.position AS law_position, b.position AS target_position
FROM graph_laws a
CROSS JOIN graph_closure c ON c.node = a.node
CROSS JOIN graph_laws b;

-- One row for each law given.
CREATE VIEW class_members AS
SELECT c.class, l.eq_id AS eq1_id, l.law, l.law_id, l.position,
       iif(c.accepted_class = c.class, 'accepted', 'found') AS status
FROM graph_laws l JOIN graph_closure c USING (node);

-- One row for each class of equivalent laws, named by its smallest.
CREATE VIEW equivalence_classes AS
SELECT m.class, n.eq_id AS eq1_id, n.law, count(*) AS size,
       json_group_array(coalesce(m.eq1_id, m.law_id, m.law)) AS members,
       iif(min(m.status = 'accepted'), 'accepted', 'found') AS status
FROM class_members m JOIN graph_nodes n ON n.node = m.class
GROUP BY m.class;
