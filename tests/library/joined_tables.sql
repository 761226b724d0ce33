-- The tables for joins_test.cpp. TABLE stands for the one under test, so `kept` and `kept_by_group` are copies of it.
CREATE TABLE sale AS SELECT start AS day, row_number() OVER () / 4.0 AS amount, CAST(month_start(start) AS TEXT) AS month FROM date_buckets('2022-01-01', '2024-12-31', '47 days');
CREATE TABLE stored AS SELECT daily_totals(day, amount) AS days FROM sale WHERE day BETWEEN '2022-06' AND '2024-06';
CREATE TABLE kept AS SELECT * FROM TABLE(SELECT days FROM stored);
CREATE TABLE by_group AS SELECT rowid % 3 AS id, daily_totals(day, amount) AS days FROM sale GROUP BY 1 UNION ALL VALUES (7, '{}'), (8, NULL);
CREATE TABLE kept_by_group AS SELECT 0 AS id, * FROM TABLE(SELECT days FROM by_group WHERE id = 0);
INSERT INTO kept_by_group SELECT 1, * FROM TABLE(SELECT days FROM by_group WHERE id = 1);
INSERT INTO kept_by_group SELECT 2, * FROM TABLE(SELECT days FROM by_group WHERE id = 2);
INSERT INTO kept_by_group SELECT 7, * FROM TABLE(SELECT days FROM by_group WHERE id = 7);
INSERT INTO kept_by_group SELECT 8, * FROM TABLE(SELECT days FROM by_group WHERE id = 8);
