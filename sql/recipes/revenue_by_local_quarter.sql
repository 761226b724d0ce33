.read sql/ledger.sql
SELECT quarter_label(to_local(issued_at, 'Europe/Berlin')) AS quarter, typed_sum(amount) AS revenue
FROM invoice WHERE issued_at < to_utc('2023-04-01', 'Europe/Berlin') GROUP BY 1;

WITH sale(unix, amount) AS (VALUES (1688162399, '10.00'), (1688162400, '2.50'))
SELECT quarter_label(to_local(to_datetime(unix, 'unix'), 'Europe/Berlin')) AS quarter,
       typed_sum(amount) AS revenue
FROM sale GROUP BY 1;
