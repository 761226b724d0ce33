-- A few quarters, through an index. Where the column has an index, a range join reads only the rows
-- that it needs. Without one it reads the whole table for each bucket. Never use BETWEEN with a
-- last day, which would lose that day's timestamps.
.read sql/ledger.sql
CREATE INDEX invoice_issued_at ON invoice(issued_at);

SELECT label, money_sum(amount) AS revenue
FROM quarter_buckets('2023-10-01', '2024-03-31') LEFT JOIN invoice ON issued_at >= start AND issued_at < stop
GROUP BY start;

/* It prints:
label    revenue
-------  -------
2023-Q4  2225.55
2024-Q1  1749.85
*/
