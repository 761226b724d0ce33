.read sql/ledger.sql
WITH total AS (
  SELECT CAST(quarter_start(issued_at, 10) AS TEXT) AS start, typed_sum(amount) AS revenue
  FROM invoice GROUP BY 1),
filled AS (
  SELECT start, label, coalesce(revenue, '0.00') AS revenue
  FROM quarter_buckets('2022-10-01', '2024-06-30', 10) LEFT JOIN total USING (start)),
compared AS (SELECT *, lag(revenue, 4) OVER (ORDER BY start) AS last_year FROM filled)
SELECT label, revenue, last_year,
       typed_div(typed_mul(typed_sub(revenue, last_year), 100), last_year, 1) AS percent
FROM compared WHERE last_year IS NOT NULL ORDER BY start;
