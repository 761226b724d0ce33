.read sql/ledger.sql
SELECT customer, label, total
FROM (SELECT customer, daily_totals(issued_at, amount) AS days FROM invoice GROUP BY customer),
     year_totals(days, 'starts oct', 'FY2023', 'FY2024');
