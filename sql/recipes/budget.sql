-- Budget against actual. UNION ALL keeps both an unspent budget and spending that has no budget,
-- which a join would lose. The budget is spread by day, so it can stop on any date.
.read sql/ledger.sql
WITH budget(category, amount) AS (VALUES ('Travel', 3600), ('Software', 240), ('Training', 1200)),
entry(category, day, planned, spent) AS (
  SELECT category, start, portion, 0 FROM budget, period_spread(amount, '2024', '2024', 'day', 'by months')
  UNION ALL SELECT category, day, 0, amount FROM expense)
SELECT category, money_sum(planned) AS budget, money_sum(spent) AS actual,
       money_sum(money_sub(planned, spent)) AS unspent
FROM entry WHERE day >= '2024-01-01' AND day < '2024-06-01' GROUP BY category;

/* It prints:
category  budget  actual  unspent
--------  ------  ------  -------
@home     0.0     185.5   -185.5
Software  100.0   99.98   0.02
Training  500.0   0.0     500.0
Travel    1500.0  930.0   570.0
*/
