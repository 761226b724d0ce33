.read sql/ledger.sql
SELECT import_bank('savings', readfile('sql/savings.csv')) ->> 'added' AS savings,
       import_bank('card', readfile('sql/card.csv'), 'out=Type=Purchase', 'in=Type=Refund', 'in=Type=Payment') ->> 'added' AS card;

WITH entry AS (
  SELECT 'savings' AS account, day, amount, balance, details = 'Card payment' AS is_transfer FROM savings
  UNION ALL SELECT 'card', day, amount, balance, type = 'Payment' FROM card),
account AS (
  SELECT account, daily_totals(day, amount, balance) AS days,
         daily_totals(day, iif(is_transfer, 0, max(amount, 0))) AS days_in,
         daily_totals(day, iif(is_transfer, 0, min(amount, 0))) AS days_out
  FROM entry GROUP BY account)
SELECT account, label, i.total AS income, o.total AS spending, a.closing
FROM account, period_report(days, 'quarter', NULL, '2024-Q1', '2024-Q2') AS a
JOIN period_report(days_in, 'quarter', NULL, '2024-Q1', '2024-Q2') AS i USING (label)
JOIN period_report(days_out, 'quarter', NULL, '2024-Q1', '2024-Q2') AS o USING (label)
ORDER BY account, label;
