.read sql/ledger.sql
CREATE INDEX invoice_issued_at ON invoice(issued_at);

WITH today(day) AS (VALUES ('2024-05-31'))  -- or date('now')
SELECT label, coalesce(money_sum(amount), 0.0) AS revenue
FROM today, quarter_buckets(quarters_sub(quarter_start(day), 4), days_sub(quarter_start(day), 1))
LEFT JOIN invoice ON issued_at >= start AND issued_at < stop
GROUP BY start ORDER BY start;
