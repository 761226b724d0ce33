.read sql/ledger.sql
WITH entry(day, amount, balance) AS (
  SELECT paid_on, amount, NULL FROM invoice WHERE paid_on IS NOT NULL
  UNION ALL VALUES ('2022-09-30', NULL, '5,000.00'), ('2024-09-30', NULL, '13,065.99'))
SELECT label, opening, total, closing
FROM period_report((SELECT daily_totals(day, amount, balance) FROM entry), 'year', 'starts oct');
