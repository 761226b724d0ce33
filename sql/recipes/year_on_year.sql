.read sql/ledger.sql
WITH revenue AS (
  SELECT start, label, coalesce(typed_sum(amount), '0.00') AS revenue
  FROM quarter_buckets('2022-10-01', '2024-06-30', 10)
  LEFT JOIN invoice ON issued_at >= start AND issued_at < stop
  GROUP BY start),
compared AS (SELECT *, lag(revenue, 4) OVER (ORDER BY start) AS last_year FROM revenue)
SELECT label, revenue, last_year, typed_sub(revenue, last_year) AS change
FROM compared WHERE last_year IS NOT NULL ORDER BY start;
