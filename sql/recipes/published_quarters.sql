-- A company's published quarters. Some companies follow no simple rule. List the last day of each
-- quarter, with one more row to say when the first one starts.
.read sql/ledger.sql
WITH filed(label, last) AS (VALUES
  ('FY23 Q4', '2023-09-29'), ('FY24 Q1', '2023-12-29'), ('FY24 Q2', '2024-03-31')),
span AS (SELECT label, last, lag(last) OVER (ORDER BY last) AS eve FROM filed)
SELECT label, coalesce(money_sum(amount), 0.0) AS revenue
FROM span LEFT JOIN invoice ON issued_at >= days_add(eve, 1) AND issued_at < days_add(last, 1)
WHERE eve IS NOT NULL GROUP BY last;

/* It prints:
label    revenue
-------  -------
FY24 Q1  4436.25
FY24 Q2  1749.85
*/
