.read sql/ledger.sql
CREATE TABLE closed AS
SELECT year_label(issued_at, 'starts oct') AS year, daily_totals(issued_at, amount) AS days
FROM invoice WHERE issued_at < '2023-10-01' GROUP BY year;

WITH part(days) AS (
  SELECT days FROM closed
  UNION ALL SELECT daily_totals(issued_at, amount) FROM invoice WHERE issued_at >= '2023-10-01')
SELECT label, total, closing FROM period_report((SELECT daily_totals(days) FROM part), 'year', 'starts oct');
