-- The statements that the program runs, each called by the name above it. A parameter takes the
-- member of that name from a JSON object.

-- name: campaign
SELECT * FROM campaign;

-- name: add_campaign
INSERT INTO campaign (set_name, set_sha256) VALUES (:set_name, :set_sha256);

-- name: rename_campaign
UPDATE campaign SET set_name = :set_name, set_sha256 = :set_sha256;

-- name: last_position
SELECT max(position) AS number FROM inputs;

-- name: add_problem
INSERT INTO problems (id, law, target, canonical, assume, finite)
VALUES (:position, :law, :target, :canonical, :assume, coalesce(:finite, 0))
ON CONFLICT (canonical) DO NOTHING;

-- name: add_input
INSERT INTO inputs (position, problem, line, problem_id, eq1_id, eq2_id, law, target, partition,
                    finite_models, answer, columns, side_of)
VALUES (:position, (SELECT id FROM problems WHERE canonical = :canonical), :line, :problem_id,
        nullif(:eq1_id, 0), nullif(:eq2_id, 0), :law, :target, :partition, :finite_models,
        :answer, :columns, :side_of);

-- name: start_matching
CREATE TEMP TABLE unmatched (problem INTEGER, position INTEGER, PRIMARY KEY (problem, position))
WITHOUT ROWID;

-- name: list_unmatched
INSERT INTO unmatched SELECT problem, position FROM inputs WHERE side_of IS NULL;

-- name: match_input
DELETE FROM unmatched WHERE (problem, position) = (
    SELECT u.problem, u.position
    FROM problems p CROSS JOIN unmatched u ON u.problem = p.id CROSS JOIN inputs i USING (position)
    WHERE p.canonical = :canonical
      AND (i.problem_id, i.law, i.target, i.partition) IS (:problem_id, :law, :target, :partition)
    ORDER BY u.position LIMIT 1)
RETURNING position;

-- name: count_unmatched
SELECT count(*) AS number FROM unmatched;

-- name: annotate_input
UPDATE inputs SET answer = iif(side_of IS NULL, :answer, nullif(:answer, 'false')), columns = :columns
WHERE position = :position OR side_of = :position;

-- name: has_sides
SELECT 1 AS number FROM inputs WHERE side_of IS NOT NULL LIMIT 1;

-- name: missing_sides
SELECT i.position AS side_of, i.line, i.problem_id, i.eq1_id, i.eq2_id, i.law, i.target, i.partition,
       i.finite_models, nullif(i.answer, 'false') AS answer, i.columns, p.assume, 1 AS finite,
       p.canonical || ' finite' AS canonical
FROM inputs i CROSS JOIN problems p ON p.id = i.problem
WHERE i.position > :after AND NOT p.finite
  AND NOT EXISTS (SELECT 1 FROM inputs WHERE side_of = i.position)
ORDER BY i.position LIMIT 1000;

-- name: conditions_in_use
SELECT max(assume IS NOT NULL) AS assumes, max(finite) AS finite FROM problems;

-- name: add_new_outcomes
INSERT INTO outcomes (setting, problem) SELECT s.id, p.id FROM settings s, problems p WHERE p.id > :after;

-- name: setting
SELECT * FROM settings WHERE id = coalesce(nullif(:setting, 0), (SELECT setting FROM campaign));

-- name: settings
SELECT * FROM settings ORDER BY id;

-- name: find_setting
UPDATE settings SET limit_seconds = :limit_seconds, solver_version = :solver_version
WHERE (solver, method, memory_bytes, certificate_limit_bytes, policy, stage, tuning) IS
      (:solver, :method, :memory_bytes, :certificate_limit_bytes, :policy, :stage, :tuning)
RETURNING id;

-- name: add_setting
INSERT INTO settings (solver, method, memory_bytes, certificate_limit_bytes, policy, limit_seconds,
                      solver_version, stage, tuning)
VALUES (:solver, :method, :memory_bytes, :certificate_limit_bytes, :policy, :limit_seconds,
        :solver_version, :stage, :tuning)
RETURNING id;

-- name: add_outcomes
INSERT INTO outcomes (setting, problem) SELECT :setting, id FROM problems;

-- name: choose_setting
UPDATE campaign SET setting = :setting;

-- name: reopen_after_new_build
UPDATE outcomes SET status = 'pending', tried_seconds = 0, attempt = NULL, receipt = NULL
WHERE setting = :setting AND status NOT IN ('found', 'claimed', 'accepted')
  AND (:all OR problem IN chosen)
  AND (SELECT solver_build FROM attempts WHERE id = attempt) <> :solver_build;

-- name: reopen_failed
UPDATE outcomes SET status = 'pending', tried_seconds = 0, attempt = NULL, receipt = NULL
WHERE setting = :setting AND status IN ('crashed', 'memory_limit', 'output_limit')
  AND (:all OR problem IN chosen);

-- name: reopen_rejected
UPDATE outcomes SET status = 'found', receipt = NULL
WHERE setting = :setting AND status = 'rejected' AND (:all OR problem IN chosen);

-- name: apply_time_limit
UPDATE outcomes SET status = iif(tried_seconds < :limit_seconds, 'pending', 'timeout')
WHERE setting = :setting AND status = iif(tried_seconds < :limit_seconds, 'timeout', 'pending')
  AND (:all OR problem IN chosen);

-- name: start_choosing
CREATE TEMP TABLE IF NOT EXISTS chosen (problem INTEGER PRIMARY KEY);

-- name: choose
-- A search draws a problem together with its finite side.
WITH sides AS (SELECT * FROM finite_sides WHERE NOT :certified),
drawn AS (
    SELECT problem FROM outcomes
    WHERE setting = :setting AND (NOT :certified OR status IN ('found', 'accepted', 'rejected'))
      AND (:partition IS NULL OR problem IN (SELECT problem FROM inputs WHERE partition = :partition))
      AND (NOT :sample OR problem NOT IN (SELECT finite_problem FROM sides))
    ORDER BY draw(:seed, problem) LIMIT coalesce(nullif(:sample, 0), -1)
)
INSERT OR IGNORE INTO chosen
SELECT problem FROM drawn
UNION ALL SELECT finite_problem FROM sides WHERE :sample AND problem IN drawn;

-- name: pending
SELECT problem, tried_seconds FROM outcomes
WHERE setting = :setting AND status = 'pending' AND (:all OR problem IN chosen) ORDER BY problem;

-- name: unjudged
SELECT problem FROM outcomes
WHERE setting = :setting AND status = 'found' AND (:all OR problem IN chosen) ORDER BY problem;

-- name: partition_exists
SELECT 1 FROM inputs WHERE partition = :partition LIMIT 1;

-- name: outcome_counts
SELECT status, count(*) AS count FROM outcomes
WHERE setting = :setting AND (:all OR :certified OR problem IN chosen) GROUP BY status;

-- name: outcome
SELECT o.problem, p.law, p.target, p.assume, p.finite, o.status, o.tried_seconds, a.verdict, a.certificate_sha256
FROM outcomes o
JOIN problems p ON p.id = o.problem
LEFT JOIN attempts a ON a.id = o.attempt
WHERE o.setting = :setting AND o.problem = :problem;

-- name: names
SELECT problem_id AS id, eq1_id, eq2_id FROM inputs WHERE position = :problem;

-- name: opposing_solver
SELECT s.id AS setting, s.solver FROM settings s
CROSS JOIN outcomes o ON o.setting = s.id AND o.problem = :problem
JOIN attempts a ON a.id = o.attempt
WHERE s.id <> :setting AND o.status IN ('accepted', 'found', 'claimed') AND a.verdict <> :verdict
UNION ALL
SELECT 0, 'input' FROM inputs WHERE problem = :problem AND answer <> :verdict;

-- name: conflicts
SELECT * FROM conflicts ORDER BY position, proof_setting, model_setting;

-- name: certificate
SELECT lean FROM certificates WHERE sha256 = :certificate_sha256;

-- name: add_certificate
INSERT INTO certificates (sha256, bytes, lean)
VALUES (:certificate_sha256, length(CAST(:certificate AS BLOB)), :certificate)
ON CONFLICT DO NOTHING;

-- name: add_attempt
INSERT INTO attempts (setting, problem, limit_seconds, solver_build, worker, host, limiter, walls,
                      status, verdict, method, cause, search_seconds, wall_seconds, cpu_seconds,
                      peak_rss_bytes, certificate_sha256, carrier, rules, witness, infinite, submissions,
                      proof, stage, stages, fault)
VALUES (:setting, :problem, :seconds, :solver_build, :name, :host, :limiter, :walls,
        :status, :verdict, :method, :cause, :search_seconds, :wall_seconds, :cpu_seconds,
        :peak_rss_bytes, :certificate_sha256, :carrier, :rules, :witness, :infinite, :submissions,
        :proof, :stage, :stages, :fault);

-- name: settle_search
UPDATE outcomes SET status = :status, tried_seconds = :seconds, attempt = last_insert_rowid()
WHERE setting = :setting AND problem = :problem;

-- name: earlier_acceptance
SELECT id FROM receipts
WHERE (certificate_sha256, problem, verdict, policy, status) =
      (:certificate_sha256, :problem, :verdict, :policy, 'accepted');

-- name: add_receipt
INSERT INTO receipts (problem, certificate_sha256, verdict, policy, backend, status, seconds,
                      worker, host, body)
VALUES (:problem, :certificate_sha256, :verdict, :policy, :backend, :status, :seconds,
        :name, :host, :body)
RETURNING id;

-- name: settle_judgement
UPDATE outcomes SET receipt = :receipt, status = (SELECT status FROM receipts WHERE id = :receipt)
WHERE setting = :setting AND problem = :problem;

-- name: remote_job
SELECT job_id FROM remote_jobs
WHERE (problem, certificate_sha256, verdict, policy, backend) =
      (:problem, :certificate_sha256, :verdict, :policy, :backend);

-- name: keep_remote_job
INSERT INTO remote_jobs (problem, certificate_sha256, verdict, policy, backend, job_id)
VALUES (:problem, :certificate_sha256, :verdict, :policy, :backend, :id)
ON CONFLICT DO UPDATE SET job_id = :id WHERE job_id <> :id;

-- name: drop_remote_jobs
DELETE FROM remote_jobs
WHERE (problem, certificate_sha256, verdict, policy) =
      (:problem, :certificate_sha256, :verdict, :policy);

-- name: add_failure
INSERT INTO failures (setting, problem, kind, worker, reason)
VALUES (:setting, :problem, :kind, :worker, :reason);

-- name: result_counts
SELECT partition, status, verdict, count(*) AS count FROM all_results WHERE setting = :setting
GROUP BY partition, status, verdict
ORDER BY min(min(position)) OVER (PARTITION BY partition);

-- name: side_counts
SELECT finite, status, verdict, count(*) AS count FROM all_results
WHERE setting = :setting AND EXISTS (SELECT 1 FROM problems WHERE finite)
GROUP BY finite, status, verdict;

-- name: faults
SELECT position, problem_id, eq1_id, law, target, fault FROM faults WHERE setting = :setting
ORDER BY position;

-- name: answer_counts
SELECT count(*) AS given, count(*) FILTER (WHERE a.verdict = i.answer) AS agreeing,
       count(*) FILTER (WHERE a.verdict <> i.answer) AS contradicted
FROM inputs i
LEFT JOIN outcomes o ON o.setting = :setting AND o.problem = i.problem AND o.status <> 'rejected'
LEFT JOIN attempts a ON a.id = o.attempt
WHERE i.answer IS NOT NULL AND i.side_of IS NULL;

-- name: totals
WITH decided AS (
    SELECT search_seconds AS seconds FROM outcomes o JOIN attempts a ON a.id = o.attempt
    WHERE o.setting = :setting AND a.verdict IS NOT NULL
)
SELECT (SELECT count(*) FROM problems) AS distinct_problems,
       count(*) AS attempts,
       total(search_seconds) AS search_seconds,
       (SELECT avg(seconds) FROM (
            SELECT seconds FROM decided ORDER BY seconds
            LIMIT 2 - (SELECT count(*) FROM decided) % 2
            OFFSET (SELECT (count(*) - 1) / 2 FROM decided))) AS median_decided_seconds,
       max(peak_rss_bytes) AS peak_rss_bytes,
       (SELECT total(r.seconds) FROM outcomes o JOIN receipts r ON r.id = o.receipt
        WHERE o.setting = :setting) AS judge_seconds,
       (SELECT count(*) FROM failures WHERE setting = :setting) AS failures
FROM attempts WHERE setting = :setting;

-- name: solver_builds
SELECT DISTINCT a.solver_build FROM outcomes o JOIN attempts a ON a.id = o.attempt
WHERE o.setting = :setting ORDER BY 1;

-- name: results
SELECT * FROM all_results WHERE setting = :setting ORDER BY position;

-- name: receipt
SELECT body FROM receipts WHERE id = :receipt;

-- name: findings
SELECT * FROM all_findings WHERE setting = :setting ORDER BY position;

-- name: finding_counts
SELECT finding, count(*) AS count, count(*) FILTER (WHERE finite_side = 'proved') AS proved
FROM all_findings WHERE setting = :setting AND status = 'accepted' GROUP BY finding;

-- name: named_findings
SELECT * FROM all_findings WHERE setting = :setting AND position IN (
    SELECT position FROM inputs
    WHERE position = :position OR problem_id = :id OR eq1_id = :number
       OR problem IN (SELECT id FROM problems
                      WHERE instr(canonical, :law || ' => ') = 1 OR instr(canonical, :law || ', ') = 1))
ORDER BY position;

-- name: finding
SELECT * FROM all_findings WHERE setting = :setting AND position = :position;

-- name: finite_side
SELECT r.*, c.lean FROM all_results r JOIN certificates c ON c.sha256 = r.certificate_sha256
WHERE r.setting = :setting AND r.position = (
    SELECT f.id FROM inputs i JOIN problems p ON p.id = i.problem
    JOIN problems f ON f.canonical = p.canonical || ' finite' WHERE i.position = :position);
