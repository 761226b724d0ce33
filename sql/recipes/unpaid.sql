.read sql/ledger.sql
SELECT as_of, closing AS unpaid
FROM period_report((SELECT daily_spans(issued_at, paid_on, amount) FROM invoice),
                   'quarter', NULL, '2023-07-01', '2024-06-30');
