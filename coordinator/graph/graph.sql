-- The statements of the implication graph, laid out like store/statements.sql.

-- name: graph_any_node
SELECT 1 FROM graph_nodes LIMIT 1;

-- name: graph_add_node
INSERT INTO graph_nodes (law, eq_id, name)
VALUES (:canonical, nullif(:eq_id, 0), coalesce(:law_id, 'E' || nullif(:eq_id, 0)))
ON CONFLICT DO NOTHING;

-- name: graph_add_law
INSERT INTO graph_laws (position, node, law_id, eq_id, law)
VALUES (:position, (SELECT node FROM graph_nodes WHERE law = :canonical), :law_id,
        nullif(:eq_id, 0), :law);

-- name: graph_nodes
SELECT law, name FROM graph_nodes ORDER BY node;

-- name: graph_law_of_id
SELECT law FROM graph_laws WHERE law_id = :law_id OR eq_id = :law_id
ORDER BY law_id IS NOT :law_id, position;

-- name: graph_results
SELECT o.problem AS position, p.law, p.target, p.assume, p.finite,
       o.status, o.tried_seconds, a.verdict, a.method,
       iif(a.infinite, NULL, a.carrier) AS carrier, iif(a.infinite, NULL, a.rules) AS rules
FROM outcomes o
JOIN problems p ON p.id = o.problem
LEFT JOIN attempts a ON a.id = o.attempt
WHERE o.setting = :setting AND o.problem BETWEEN :first AND :last ORDER BY o.problem;

-- name: graph_stop_climbing
UPDATE outcomes SET status = 'timeout'
WHERE setting = :setting AND status = 'pending' AND tried_seconds > 0;

-- name: graph_add_problem
INSERT INTO problems (law, target, canonical)
SELECT a.law, b.law, a.law || ' => ' || b.law FROM graph_nodes a, graph_nodes b
WHERE a.node = :source + 1 AND b.node = :target + 1
RETURNING id;

-- name: graph_add_input
INSERT INTO inputs (position, problem, eq1_id, eq2_id, law, target)
SELECT :problem, :problem, a.eq_id, b.eq_id, a.law, b.law FROM graph_nodes a, graph_nodes b
WHERE a.node = :source + 1 AND b.node = :target + 1;

-- name: graph_add_outcomes
INSERT INTO outcomes (setting, problem) SELECT id, :problem FROM settings;

-- name: graph_reopen
UPDATE outcomes SET status = 'pending', tried_seconds = iif(:afresh, 0, tried_seconds)
WHERE setting = :setting AND problem = :problem;

-- name: graph_write_closure
INSERT INTO graph_closure (node, class, accepted_class, verdicts)
SELECT :law + 1, :class + 1, :accepted_class + 1, CAST(:verdicts AS BLOB)
WHERE :setting = (SELECT setting FROM campaign)
ON CONFLICT DO UPDATE
SET class = excluded.class, accepted_class = excluded.accepted_class, verdicts = excluded.verdicts
WHERE (class, accepted_class, verdicts) <>
      (excluded.class, excluded.accepted_class, excluded.verdicts);

-- name: graph_write_counts
INSERT OR REPLACE INTO graph_counts (setting, counts) VALUES (:setting, :counts);

-- name: graph_counts
SELECT counts FROM graph_counts WHERE setting = :id;

-- name: graph_certificate
SELECT a.certificate_sha256 FROM outcomes o JOIN attempts a ON a.id = o.attempt
WHERE o.setting = :setting AND o.problem = :position;
