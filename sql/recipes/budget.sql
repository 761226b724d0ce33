.read sql/ledger.sql
WITH budget(category, amount) AS (VALUES ('Travel', 3600), ('Software', 240), ('Training', 1200)),
entry(category, day, planned, spent) AS (
  SELECT category, start, portion, 0 FROM budget, period_spread(amount, '2024', '2024', 'day', 'by months')
  UNION ALL SELECT category, day, 0, amount FROM expense)
SELECT category, money_sum(planned) AS budget, money_sum(spent) AS actual,
       money_sum(money_sub(planned, spent)) AS unspent
FROM entry WHERE day >= '2024-01-01' AND day < '2024-06-01' GROUP BY category;
