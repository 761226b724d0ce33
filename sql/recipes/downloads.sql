.read sql/ledger.sql
.timeout 5000
BEGIN IMMEDIATE;
WITH loaded AS MATERIALIZED (
  SELECT name, import_csv('bank', data, 'mode=merge') AS result
  FROM (SELECT name, data FROM fsdir('sql/downloads') WHERE name LIKE '%.csv' ORDER BY name))
SELECT name, result ->> 'added' AS added, result ->> 'repeated' AS repeated FROM loaded;
COMMIT;

SELECT label, opening, total, closing
FROM period_report((SELECT daily_totals(date, amount, balance) FROM bank), 'quarter');
