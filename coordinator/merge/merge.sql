-- The statements of merge.c. Those named list_ run on either store. Their `key` tells a record from
-- the others of its problem and setting, and holds no id, since ids differ from store to store.

-- name: knows_graphs
SELECT 1 AS number FROM main.sqlite_schema WHERE name = 'graph_nodes';

-- name: holds_graph
SELECT 1 AS number FROM graph_nodes LIMIT 1;

-- name: start_holding
-- The receiver's records. Each stands for at most one record of a source.
CREATE TEMP TABLE held (kind TEXT, problem INTEGER, setting INTEGER, key TEXT, id INTEGER,
                        PRIMARY KEY (kind, problem, setting, key, id)) WITHOUT ROWID;

-- name: start_moving
-- From the ids of the present source to the receiver's.
CREATE TEMP TABLE moved (kind TEXT, origin INTEGER, id INTEGER NOT NULL,
                         PRIMARY KEY (kind, origin), UNIQUE (kind, id, origin)) WITHOUT ROWID;

-- name: forget_moves
DELETE FROM moved;

-- name: hold
INSERT INTO held VALUES (:kind, coalesce(:problem, 0), coalesce(:setting, 0), :key, :id);

-- name: find_held
SELECT id AS number FROM held h
WHERE (kind, problem, setting, key) = (:kind, coalesce(:problem, 0), coalesce(:setting, 0), :key)
  AND NOT EXISTS (SELECT 1 FROM moved WHERE kind = h.kind AND id = h.id)
ORDER BY id LIMIT 1;

-- name: move
INSERT OR IGNORE INTO moved VALUES (:kind, :origin, :id);

-- name: find_moved
SELECT id AS number FROM moved WHERE kind = :kind AND origin = :origin;

-- name: list_settings
SELECT *, json_array(solver, method, memory_bytes, certificate_limit_bytes, policy, stage, tuning) AS key
FROM settings ORDER BY id;

-- name: widen_setting
UPDATE settings SET limit_seconds = max(limit_seconds, :limit_seconds),
                    solver_version = coalesce(solver_version, :solver_version)
WHERE id = :id;

-- name: list_inputs
SELECT i.*, i.position AS id, json_array(i.problem_id, i.law, i.target, i.partition) AS key,
       p.law AS solved_law, p.target AS solved_target, p.assume, p.finite
FROM inputs i LEFT JOIN problems p ON p.id = i.problem ORDER BY i.position;

-- name: find_wording
SELECT id, (law, target, assume) IS (:solved_law, :solved_target, :assume) AS same
FROM problems WHERE canonical = :canonical;

-- name: copy_problem
INSERT INTO problems (id, law, target, canonical, assume, finite)
VALUES (:position, :solved_law, :solved_target, :canonical, :assume, :finite);

-- name: find_held_input
-- Two rows are one only if they agree wherever both say something.
SELECT h.id AS number FROM held h CROSS JOIN inputs i ON i.position = h.id
WHERE (h.kind, h.problem, h.setting, h.key) = (:kind, :problem, 0, :key) AND i.side_of IS :side_of
  AND coalesce(i.eq1_id = :eq1_id, 1) AND coalesce(i.eq2_id = :eq2_id, 1)
  AND coalesce(i.finite_models = :finite_models, 1) AND coalesce(i.answer = :answer, 1)
  AND coalesce(i.columns = :columns, 1)
  AND NOT EXISTS (SELECT 1 FROM moved WHERE kind = h.kind AND id = h.id)
ORDER BY h.id LIMIT 1;

-- name: complete_input
UPDATE inputs SET eq1_id = coalesce(eq1_id, :eq1_id), eq2_id = coalesce(eq2_id, :eq2_id),
                  finite_models = coalesce(finite_models, :finite_models),
                  answer = coalesce(answer, :answer), columns = coalesce(columns, :columns)
WHERE position = :id;

-- name: copy_input
INSERT INTO inputs (position, problem, line, problem_id, eq1_id, eq2_id, law, target, partition,
                    finite_models, answer, columns, side_of)
VALUES (:position, :problem, :line, :problem_id, :eq1_id, :eq2_id, :law, :target, :partition,
        :finite_models, :answer, :columns, :side_of)
RETURNING position AS id;

-- name: count_moved_inputs
SELECT count(*) AS number FROM moved WHERE kind = 'rows';

-- name: list_certificates
SELECT sha256 AS certificate_sha256, lean AS certificate FROM certificates;

-- name: list_attempts
SELECT *, json_array(finished_at, worker, host, limit_seconds, search_seconds, certificate_sha256) AS key
FROM attempts ORDER BY id;

-- name: copy_attempt
INSERT INTO attempts (setting, problem, limit_seconds, solver_build, worker, host, limiter, walls,
                      status, verdict, method, cause, search_seconds, wall_seconds, cpu_seconds,
                      peak_rss_bytes, submissions, certificate_sha256, carrier, rules, witness,
                      infinite, finished_at, proof, stage, stages, fault)
VALUES (:setting, :problem, :limit_seconds, :solver_build, :worker, :host, :limiter, :walls,
        :status, :verdict, :method, :cause, :search_seconds, :wall_seconds, :cpu_seconds,
        :peak_rss_bytes, :submissions, :certificate_sha256, :carrier, :rules, :witness,
        :infinite, :finished_at, :proof, :stage, :stages, :fault)
RETURNING id;

-- name: list_receipts
SELECT *, json_array(worker, host, body) AS key FROM receipts ORDER BY id;

-- name: copy_receipt
INSERT INTO receipts (problem, certificate_sha256, verdict, policy, backend, status, seconds,
                      worker, host, body)
VALUES (:problem, :certificate_sha256, :verdict, :policy, :backend, :status, :seconds,
        :worker, :host, :body)
RETURNING id;

-- name: list_failures
SELECT id, setting, problem, kind AS job, worker, reason, failed_at,
       json_array(failed_at, kind, worker, reason) AS key
FROM failures ORDER BY id;

-- name: copy_failure
INSERT INTO failures (setting, problem, kind, worker, reason, failed_at)
VALUES (:setting, :problem, :job, :worker, :reason, :failed_at)
RETURNING id;

-- name: list_remote_jobs
SELECT * FROM remote_jobs;

-- name: copy_remote_job
INSERT OR IGNORE INTO remote_jobs (problem, certificate_sha256, verdict, policy, backend, job_id)
SELECT :problem, :certificate_sha256, :verdict, :policy, :backend, :job_id
WHERE NOT EXISTS (SELECT 1 FROM receipts
                  WHERE (certificate_sha256, problem, verdict, policy) =
                        (:certificate_sha256, :problem, :verdict, :policy));

-- name: list_outcomes
SELECT o.*, a.verdict, a.certificate_sha256
FROM outcomes o LEFT JOIN attempts a ON a.id = o.attempt;

-- name: copy_outcome
INSERT OR REPLACE INTO outcomes (setting, problem, status, tried_seconds, attempt, receipt)
VALUES (:setting, :problem, :status, :tried_seconds, :attempt, :receipt);

-- name: adopt_setting
UPDATE campaign SET setting = coalesce(setting, :setting);
