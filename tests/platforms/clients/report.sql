WITH sale(at, amount) AS (VALUES ('2023-09-30', '0.10'), ('30 Sep 2023', '$0.20'), ('2024-01-01', 5))
SELECT group_concat(label || ' ' || typed_format(total, '0.00'), '; ') AS report
FROM period_report((SELECT daily_totals(at, amount) FROM sale), 'quarter', 10)
