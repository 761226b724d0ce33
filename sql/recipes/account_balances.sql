.read sql/ledger.sql
WITH account AS (
  SELECT customer, daily_spans(issued_at, paid_on, amount) AS days FROM invoice GROUP BY customer)
SELECT customer, opening, total, closing
FROM account, period_report(days, 'quarter', 'starts oct', NULL, '2024-06-30') WHERE label = 'FY2024-Q3';
