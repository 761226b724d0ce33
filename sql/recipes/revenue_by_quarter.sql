.read sql/ledger.sql
SELECT label, count(id) AS invoices, coalesce(typed_sum(amount), '0.00') AS revenue
FROM quarter_buckets('2022-10-01', '2023-09-30', 'starts oct')
LEFT JOIN invoice ON issued_at >= start AND issued_at < stop
GROUP BY start ORDER BY start;
