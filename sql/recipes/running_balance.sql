.read sql/ledger.sql
WITH entry(day, id, amount) AS (
  SELECT to_date(issued_at), id, to_number(amount) FROM invoice WHERE customer = 'Birch'
  UNION ALL
  SELECT paid_on, id, -to_number(amount) FROM invoice WHERE customer = 'Birch' AND paid_on IS NOT NULL)
SELECT day, amount, money_sum(amount) OVER (ORDER BY day, id) AS balance FROM entry;
