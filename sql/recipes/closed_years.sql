-- Closed years kept as summaries. Store each closed year's days once, and merge them with those of
-- the open year. Both queries must use the same date, or an entry would count twice or not at all.
.read sql/ledger.sql
CREATE TABLE closed AS
SELECT year_label(issued_at, 'starts oct') AS year, daily_totals(issued_at, amount) AS days
FROM invoice WHERE issued_at < '2023-10-01' GROUP BY year;

WITH part(days) AS (
  SELECT days FROM closed
  UNION ALL SELECT daily_totals(issued_at, amount) FROM invoice WHERE issued_at >= '2023-10-01')
SELECT label, total, closing FROM period_report((SELECT daily_totals(days) FROM part), 'year', 'starts oct');

/* It prints:
label   total    closing
------  -------  --------
FY2023  6691.34  6691.34
FY2024  4925.7   11617.04
*/
