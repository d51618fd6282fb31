-- The views. They hold no data, so they belong to no format: a writer adds those that a store lacks,
-- and a reader has them for as long as it reads. A format that changes one drops the old one. New
-- columns go last, so that the old keep their places.

-- One row for each setting and input.
CREATE VIEW IF NOT EXISTS all_results AS
SELECT i.problem_id, i.eq1_id, i.law, i.target, i.partition, o.status, a.verdict, a.method,
       a.search_seconds, a.peak_rss_bytes, c.bytes AS certificate_bytes, a.certificate_sha256,
       r.seconds AS judge_seconds,
       i.position, i.line, i.eq2_id, i.finite_models,
       nullif(i.problem, i.position) AS duplicate_of, p.law AS solved_law, p.target AS solved_target,
       a.cause, a.carrier, a.rules, a.witness, a.infinite,
       o.setting, s.solver, a.solver_build, a.limit_seconds, a.host, r.backend AS judge_backend,
       o.attempt, o.receipt,
       p.assume, p.finite, i.side_of, i.answer, i.columns, a.proof, a.stage, a.stages, a.fault
FROM settings s
CROSS JOIN inputs i
JOIN outcomes o ON o.setting = s.id AND o.problem = i.problem
JOIN problems p ON p.id = i.problem
LEFT JOIN attempts a ON a.id = o.attempt
LEFT JOIN certificates c ON c.sha256 = a.certificate_sha256
LEFT JOIN receipts r ON r.id = o.receipt;

-- One row for each input, under the setting of the latest run.
CREATE VIEW IF NOT EXISTS results AS
SELECT * FROM all_results WHERE setting = (SELECT setting FROM campaign);

-- Each problem for all magmas whose problem for finite magmas the store has too.
CREATE VIEW IF NOT EXISTS finite_sides AS
SELECT p.id AS problem, f.id AS finite_problem
FROM problems f
CROSS JOIN problems p ON p.canonical = substr(f.canonical, 1, length(f.canonical) - length(' finite'))
WHERE f.finite;

-- The verdicts that stand, whether Lean has seen them or not.
CREATE VIEW IF NOT EXISTS verdicts AS
SELECT o.setting, o.problem, o.status, a.verdict, a.infinite
FROM outcomes o CROSS JOIN attempts a ON a.id = o.attempt
WHERE o.status IN ('accepted', 'found', 'claimed');

-- A proof and a model that cannot both be right. They come from two settings; or from a problem and
-- its finite side; or one is the row's own answer, as setting 0 and the solver 'input'.
CREATE VIEW IF NOT EXISTS conflicts AS
WITH opposed (position, proof_setting, proof_status, model_setting, model_status) AS (
    SELECT proof.problem, proof.setting, proof.status, model.setting, model.status
    FROM settings ps
    CROSS JOIN settings ms ON ms.id <> ps.id
    CROSS JOIN verdicts proof ON proof.setting = ps.id AND proof.verdict = 'true'
    CROSS JOIN verdicts model ON model.setting = ms.id AND model.problem = proof.problem
        AND model.verdict = 'false'
    UNION ALL
    SELECT f.finite_problem, proof.setting, proof.status, model.setting, model.status
    FROM finite_sides f CROSS JOIN settings ps CROSS JOIN settings ms
    CROSS JOIN verdicts proof ON proof.setting = ps.id AND proof.verdict = 'true'
        AND proof.problem IN (f.problem, f.finite_problem)
    CROSS JOIN verdicts model ON model.setting = ms.id AND model.verdict = 'false'
        AND model.problem = f.problem + f.finite_problem - proof.problem
    WHERE model.problem = f.finite_problem OR NOT model.infinite
    UNION ALL
    SELECT i.position, iif(i.answer = 'true', 0, v.setting), iif(i.answer = 'true', 'claimed', v.status),
           iif(i.answer = 'true', v.setting, 0), iif(i.answer = 'true', v.status, 'claimed')
    FROM inputs i CROSS JOIN settings s
    CROSS JOIN verdicts v ON v.setting = s.id AND v.problem = i.problem AND v.verdict <> i.answer
    WHERE i.answer IS NOT NULL
)
SELECT i.position, i.problem_id, i.eq1_id, i.law, i.target,
       proof_setting, coalesce(ps.solver, 'input') AS proof_solver, proof_status,
       model_setting, coalesce(ms.solver, 'input') AS model_solver, model_status
FROM opposed CROSS JOIN inputs i USING (position)
LEFT JOIN settings ps ON ps.id = proof_setting
LEFT JOIN settings ms ON ms.id = model_setting;

-- The solvers side by side: one row for each setting and partition. A verdict counts if Lean
-- accepted it or a prover claimed it, and `accepted` tells how many are Lean's.
CREATE VIEW IF NOT EXISTS partition_comparison AS
SELECT (SELECT set_name FROM campaign) AS benchmark, r.partition, s.id AS setting, s.solver,
       s.method, max(r.limit_seconds) AS seconds, s.memory_bytes >> 20 AS memory_mib,
       count(*) FILTER (WHERE status <> 'pending') AS searched,
       count(*) FILTER (WHERE status IN ('accepted', 'claimed') AND verdict = 'true') AS proofs,
       count(*) FILTER (WHERE status IN ('accepted', 'claimed') AND verdict = 'false') AS models,
       count(*) FILTER (WHERE status IN ('accepted', 'claimed') AND verdict = 'false'
                        AND (infinite OR finite_models = 'trivial')) AS infinite,
       count(*) FILTER (WHERE status NOT IN ('accepted', 'claimed', 'found', 'pending'))
           AS undecided,
       count(*) FILTER (WHERE status = 'found') AS unjudged,
       count(*) FILTER (WHERE status = 'accepted') AS accepted
FROM all_results r JOIN settings s ON s.id = r.setting
GROUP BY r.partition, s.id;

-- The same for the whole set.
CREATE VIEW IF NOT EXISTS comparison AS
SELECT benchmark, setting, solver, method, max(seconds) AS seconds, memory_mib,
       sum(searched) AS searched, sum(proofs) AS proofs, sum(models) AS models,
       sum(infinite) AS infinite, sum(undecided) AS undecided, sum(unjudged) AS unjudged,
       sum(accepted) AS accepted
FROM partition_comparison GROUP BY setting;

-- Every result, with what it establishes. Only an accepted result establishes anything. A model
-- that refutes any target has two elements or more, so the target does not matter where a dataset
-- records that finite models are trivial. `finite_side` is Lean's word where there is one, under the
-- same setting, and else the dataset's.
CREATE VIEW IF NOT EXISTS all_findings AS
WITH sided AS (
    SELECT r.*, iif(r.finite, NULL, CASE
        WHEN fo.status = 'accepted' THEN iif(fa.verdict = 'true', 'proved', 'refuted')
        WHEN r.finite_models = 'trivial' THEN 'recorded'
        ELSE r.finite_models
    END) AS finite_side, f.id AS finite_position
    FROM all_results r
    JOIN problems p ON p.id = coalesce(r.duplicate_of, r.position)
    LEFT JOIN problems f ON f.canonical = p.canonical || ' finite'
    LEFT JOIN outcomes fo ON fo.setting = r.setting AND fo.problem = f.id
    LEFT JOIN attempts fa ON fa.id = fo.attempt
)
SELECT problem_id, eq1_id, law, target, partition, status, verdict, method, search_seconds,
       peak_rss_bytes, certificate_bytes, certificate_sha256, judge_seconds, position, line, eq2_id,
       finite_models, duplicate_of, solved_law, solved_target, cause, carrier, rules, witness,
       infinite, setting, solver, solver_build, limit_seconds, host, judge_backend, attempt, receipt,
CASE
    WHEN status <> 'accepted' THEN NULL
    WHEN verdict = 'true' THEN
        iif(finite, 'finite_', '') || iif(target = 'x = y', 'trivial', 'implication')
    WHEN finite OR NOT infinite THEN 'finite_model'
    WHEN finite_side = 'proved' THEN
        iif(target = 'x = y' AND assume IS NULL, 'austin_law', 'finite_only')
    WHEN finite_side = 'recorded' THEN 'austin_law'
    WHEN infinite IS NULL THEN 'model'
    WHEN finite_side = 'open' THEN 'finite_side_open'
    ELSE 'infinite_model'
END AS finding,
       assume, finite, side_of, answer, columns, proof, stage, stages, fault, finite_side,
       finite_position
FROM sided;

CREATE VIEW IF NOT EXISTS findings AS
SELECT * FROM all_findings WHERE setting = (SELECT setting FROM campaign) AND status = 'accepted';

CREATE VIEW IF NOT EXISTS austin_laws AS
SELECT position, problem_id, eq1_id, law, partition, method, rules, certificate_sha256,
       finite_side, finite_position
FROM findings WHERE finding = 'austin_law';

CREATE VIEW IF NOT EXISTS finite_side_open AS
SELECT position, problem_id, eq1_id, law, partition, method, rules, certificate_sha256
FROM findings WHERE finding = 'finite_side_open';

CREATE VIEW IF NOT EXISTS undecided AS
SELECT position, problem_id, eq1_id, law, target, partition, status, cause, limit_seconds,
       assume, finite, stage, fault
FROM results WHERE status NOT IN ('accepted', 'found', 'claimed');

-- For each row without a verdict, the stages of its latest search, in order.
CREATE VIEW IF NOT EXISTS undecided_stages AS
SELECT r.position, r.problem_id, r.eq1_id, r.law, r.target, r.partition, r.finite,
       s.key + 1 AS turn, json_extract(s.value, '$.name') AS name,
       json_extract(s.value, '$.method') AS method, json_extract(s.value, '$.work') AS work,
       json_extract(s.value, '$.outcome') AS outcome, json_extract(s.value, '$.limit') AS limit_met,
       json_extract(s.value, '$.obstacle') AS obstacle
FROM results r, json_each(r.stages) s;

-- The searched rows without a verdict, grouped by what stopped them.
CREATE VIEW IF NOT EXISTS by_cause AS
SELECT status, cause, stage,
       (SELECT json_extract(value, '$.limit') FROM json_each(r.stages)
        WHERE json_extract(value, '$.name') = r.stage) AS limit_met,
       count(*) AS problems, count(fault) AS faults, min(position) AS first_position
FROM results r WHERE attempt IS NOT NULL AND verdict IS NULL
GROUP BY 1, 2, 3, 4 ORDER BY problems DESC, first_position;

-- Faults of our solver, on any rung, by the build that searched the problem last.
CREATE VIEW IF NOT EXISTS faults AS
SELECT i.position, i.problem_id, i.eq1_id, i.law, i.target, p.assume, p.finite, a.setting,
       a.solver_build, a.fault, o.status, max(a.id) AS attempt
FROM attempts a
CROSS JOIN outcomes o ON o.setting = a.setting AND o.problem = a.problem
CROSS JOIN attempts latest ON latest.id = o.attempt AND latest.solver_build = a.solver_build
CROSS JOIN problems p ON p.id = a.problem
CROSS JOIN inputs i ON i.position = a.problem
WHERE a.fault IS NOT NULL GROUP BY a.setting, a.problem;

CREATE VIEW IF NOT EXISTS by_partition AS
SELECT partition, count(*) AS problems,
       sum(status = 'accepted') AS accepted,
       sum(finding IS 'austin_law') AS austin_laws,
       sum(finding IS 'finite_side_open') AS finite_side_open,
       sum(status IN ('found', 'claimed')) AS unjudged,
       sum(status NOT IN ('accepted', 'found', 'claimed')) AS undecided,
       sum(finding IS 'austin_law' AND finite_side IS 'proved') AS proved_austin_laws
FROM all_findings WHERE setting = (SELECT setting FROM campaign)
GROUP BY partition ORDER BY min(position);

CREATE VIEW IF NOT EXISTS by_method AS
SELECT method, sum(status = 'accepted') AS accepted, sum(status <> 'accepted') AS unjudged,
       avg(search_seconds) AS mean_seconds, max(search_seconds) AS max_seconds,
       max(peak_rss_bytes) AS peak_rss_bytes
FROM results WHERE status IN ('accepted', 'found', 'claimed')
GROUP BY method ORDER BY count(*) DESC, method;

-- For each two methods, the rows that both have had accepted, under any settings.
CREATE VIEW IF NOT EXISTS method_overlaps AS
WITH solved AS (SELECT DISTINCT method, position FROM all_results WHERE status = 'accepted')
SELECT a.method, b.method AS other_method, count(*) AS accepted
FROM solved a JOIN solved b USING (position) GROUP BY 1, 2;
