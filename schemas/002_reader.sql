-- What a reader runs in place of 002_conditions.sql. These views hide the tables of their names
-- from its own connection, and the file stays as it is.

CREATE VIEW problems AS SELECT *, NULL AS assume, 0 AS finite FROM main.problems;

CREATE VIEW inputs AS SELECT *, NULL AS answer, NULL AS columns, NULL AS side_of FROM main.inputs;

CREATE VIEW settings AS SELECT *, NULL AS stage, NULL AS tuning FROM main.settings;

CREATE VIEW attempts AS
SELECT *, NULL AS proof, NULL AS stage, NULL AS stages, NULL AS fault FROM main.attempts;
