.read sql/ledger.sql
WITH total AS (
  SELECT CAST(quarter_start(issued_at, 'starts oct') AS TEXT) AS start,
         count(*) AS invoices, typed_sum(amount) AS revenue
  FROM invoice GROUP BY 1)
SELECT label, coalesce(invoices, 0) AS invoices, coalesce(revenue, '0.00') AS revenue
FROM quarter_buckets('FY2023-Q1', 'FY2023-Q4', 'starts oct') LEFT JOIN total USING (start)
ORDER BY start;
