.read sql/ledger.sql
SELECT import_csv('card', readfile('sql/card.csv')) ->> 'added' AS added;

SELECT label, total FROM period_report((
  SELECT daily_totals(date, money_mul(amount, CASE type WHEN 'Credit' THEN 1 WHEN 'Debit' THEN -1 ELSE 'no side' END))
  FROM card), 'quarter');
