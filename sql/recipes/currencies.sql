-- Several currencies. Where the currency has a column of its own, total each one apart. A missing
-- rate stops the query.
.read sql/ledger.sql
WITH sale(day, currency, amount) AS (VALUES
  ('2024-01-15', 'EUR', 100), ('2024-02-02', 'USD', 250), ('2024-04-08', 'USD', 80)),
rate(currency, label, in_euros) AS (VALUES
  ('EUR', '2024-Q1', 1), ('USD', '2024-Q1', 0.921), ('USD', '2024-Q2', 0.929)),
apart AS (
  SELECT label, currency, total, money_mul(total, coalesce(in_euros, 'no rate'), 2) AS euros
  FROM (SELECT currency, daily_totals(day, amount) AS days FROM sale GROUP BY currency),
       period_report(days, 'quarter') LEFT JOIN rate USING (currency, label))
SELECT *, money_sum(euros) OVER (PARTITION BY label) AS all_in_euros FROM apart ORDER BY label, currency;

/* It prints:
label    currency  total  euros   all_in_euros
-------  --------  -----  ------  ------------
2024-Q1  EUR       100.0  100.0   330.25
2024-Q1  USD       250.0  230.25  330.25
2024-Q2  USD       80.0   74.32   74.32
*/
