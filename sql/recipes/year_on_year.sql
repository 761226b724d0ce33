.read sql/ledger.sql
WITH compared AS (
  SELECT label, total, lag(total, 4) OVER (ORDER BY start) AS last_year
  FROM quarter_totals((SELECT daily_totals(issued_at, amount) FROM invoice), 'starts oct'))
SELECT label, total, last_year,
       typed_format(money_div(money_sub(total, last_year), last_year), '0.0%') AS growth
FROM compared WHERE last_year IS NOT NULL;
