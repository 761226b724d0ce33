.read sql/ledger.sql
WITH budget AS (
  SELECT daily_totals(start, portion) AS days
  FROM period_spread(9000, 'FY2024', 'FY2024', 'day', 'by months', 'starts oct')),
actual AS (SELECT daily_totals(issued_at, amount) AS days FROM invoice)
SELECT label, a.year_to_date AS actual, b.year_to_date AS budget,
       money_sub(a.year_to_date, b.year_to_date) AS ahead
FROM period_report((SELECT days FROM actual), 'quarter', 'starts oct', 'FY2024', '2024-05-15') AS a
JOIN period_report((SELECT days FROM budget), 'quarter', 'starts oct', 'FY2024', '2024-05-15') AS b USING (label);
