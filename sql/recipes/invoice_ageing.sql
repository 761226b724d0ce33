.read sql/ledger.sql
WITH unpaid AS (
  SELECT amount, datediff('2024-06-15', issued_at) AS days FROM invoice WHERE paid_on IS NULL)
SELECT CASE WHEN days <= 30 THEN '0-30' WHEN days <= 90 THEN '31-90' ELSE 'over 90' END AS age,
       count(*) AS invoices, money_sum(amount) AS owed
FROM unpaid GROUP BY age ORDER BY min(days);
