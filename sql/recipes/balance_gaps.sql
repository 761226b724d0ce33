-- The days on which the bank's balance and the entries differ. Each entry leads from its balance
-- less its amount to its balance, so a day opens at the one such figure that none of its entries
-- leads to. That should be what the day before closed at. The rows may come in any order.
.read sql/ledger.sql
SELECT import_bank('bank', readfile('sql/damaged.csv'), 'ignore=Balance') ->> 'added' AS added;

WITH step AS (
  SELECT day, money_sub(balance_2, amount) AS figure, 1 AS weight FROM bank
  UNION ALL SELECT day, balance_2, -1 FROM bank),
opened AS (
  SELECT day, min(figure) AS opening
  FROM (SELECT day, figure FROM step GROUP BY day, figure HAVING sum(weight) > 0) GROUP BY day),
compared AS (
  SELECT day, opening, lag(money_add(opening, total)) OVER (ORDER BY day) AS entries_give
  FROM opened JOIN (SELECT day, money_sum(amount) AS total FROM bank GROUP BY day) USING (day))
SELECT day, opening AS bank_opens_at, entries_give, money_sub(opening, entries_give) AS missing
FROM compared WHERE opening <> entries_give;

/* It prints:
added
-----
6
day         bank_opens_at  entries_give  missing
----------  -------------  ------------  -------
2024-03-28  1498.0         1500.5        -2.5
2024-05-21  3368.9         3369.8        -0.9
*/
