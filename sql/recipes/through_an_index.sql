.read sql/ledger.sql
CREATE INDEX invoice_issued_at ON invoice(issued_at);

SELECT label, money_sum(amount) AS revenue
FROM quarter_buckets('2023-10-01', '2024-03-31') LEFT JOIN invoice ON issued_at >= start AND issued_at < stop
GROUP BY start;
