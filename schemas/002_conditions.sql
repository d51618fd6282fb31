-- Format 2: problems with conditions, all that a row says, and what a search tells of itself.
-- 002_reader.sql shows a store of format 1 as if it had these columns.

ALTER TABLE problems ADD COLUMN assume TEXT; -- further hypotheses: a JSON array of laws, or null
-- Only finite magmas count. `canonical` is then that of the problem for all magmas, and ' finite'.
ALTER TABLE problems ADD COLUMN finite INTEGER NOT NULL DEFAULT 0;

ALTER TABLE inputs ADD COLUMN answer TEXT; -- the verdict that the row gives for this very problem
ALTER TABLE inputs ADD COLUMN columns TEXT; -- the row's other columns, as a JSON object
ALTER TABLE inputs ADD COLUMN side_of INTEGER REFERENCES inputs; -- it is that row's finite side
CREATE INDEX inputs_by_answer ON inputs (problem, answer) WHERE answer IS NOT NULL;
CREATE INDEX inputs_by_side ON inputs (side_of) WHERE side_of IS NOT NULL;

ALTER TABLE settings ADD COLUMN stage TEXT; -- the stage that runs alone
ALTER TABLE settings ADD COLUMN tuning TEXT; -- 'name=value', separated by commas

ALTER TABLE attempts ADD COLUMN proof TEXT; -- of a true verdict, for people to read
ALTER TABLE attempts ADD COLUMN stage TEXT; -- the one that decided, or that gave the cause
ALTER TABLE attempts ADD COLUMN stages TEXT; -- without a verdict: a JSON array of short forms
ALTER TABLE attempts ADD COLUMN fault TEXT; -- a fault of our solver
CREATE INDEX attempts_with_faults ON attempts (setting) WHERE fault IS NOT NULL;

-- views.sql has every view from here on, and makes these anew.
DROP VIEW IF EXISTS all_results;
DROP VIEW IF EXISTS results;
DROP VIEW IF EXISTS conflicts;
DROP VIEW IF EXISTS partition_comparison;
DROP VIEW IF EXISTS comparison;
DROP VIEW IF EXISTS all_findings;
DROP VIEW IF EXISTS austin_laws;
DROP VIEW IF EXISTS undecided;
DROP VIEW IF EXISTS by_partition;
