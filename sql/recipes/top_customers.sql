.read sql/ledger.sql
WITH customer AS (
  SELECT customer AS name, typed_sum(amount) AS revenue, typed_avg(amount, 2) AS mean,
         typed_sum(typed_sum(amount)) OVER () AS total
  FROM invoice GROUP BY 1)
SELECT name, typed_format(revenue, '$#,##0.00') AS sales, mean,
       typed_format(typed_div(revenue, total, 3), '0.0%') AS share
FROM customer ORDER BY to_decimal(revenue) COLLATE typed DESC LIMIT 2;
