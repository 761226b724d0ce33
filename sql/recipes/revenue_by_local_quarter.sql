.read sql/ledger.sql
SELECT label, total
FROM period_report((SELECT daily_totals(to_local(issued_at, 'Europe/Berlin'), amount) FROM invoice),
                   'quarter', NULL, NULL, '2023-03-31');
