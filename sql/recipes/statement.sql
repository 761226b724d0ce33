.read sql/ledger.sql
WITH entry(day, amount) AS (
  SELECT date, money_net(credit, debit) FROM bank UNION ALL VALUES ('2022-09-30', '5,000.00'))
SELECT label, opening, total, closing
FROM period_report((SELECT daily_totals(day, amount) FROM entry), 'half', 'starts oct', 'FY2024', 'FY2024');
