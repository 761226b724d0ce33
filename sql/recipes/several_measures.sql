.read sql/ledger.sql
WITH grouped AS (
  SELECT CAST(quarter_start(issued_at) AS TEXT) AS start, count(DISTINCT customer) AS customers,
         money_avg(amount, 2) AS mean, max(to_number(amount)) AS largest
  FROM invoice GROUP BY 1)
SELECT label, coalesce(customers, 0) AS customers, mean, largest
FROM quarter_buckets('2023-01-01', '2023-09-30') LEFT JOIN grouped USING (start) ORDER BY start;
