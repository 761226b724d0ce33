-- Several measures. A statement has one amount. For other measures, group the rows and join a
-- bucket table. The CAST gives the grouped column the same affinity as start, so that SQLite can
-- index the groups.
.read sql/ledger.sql
WITH grouped AS (
  SELECT CAST(quarter_start(issued_at) AS TEXT) AS start, count(DISTINCT customer) AS customers,
         money_avg(amount, 2) AS mean, max(to_number(amount)) AS largest
  FROM invoice GROUP BY 1)
SELECT label, coalesce(customers, 0) AS customers, mean, largest
FROM quarter_buckets('2023-01-01', '2023-09-30') LEFT JOIN grouped USING (start) ORDER BY start;

/* It prints:
label    customers  mean     largest
-------  ---------  -------  -------
2023-Q1  1          1999.99  1999.99
2023-Q2  0
2023-Q3  2          1320.53  2210.7
*/
