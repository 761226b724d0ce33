.read sql/ledger.sql

.print
.print A quarter before May 31. Plain SQLite runs over into March.
SELECT date('2023-05-31', '-3 months') AS plain_sqlite, quarters_sub('2023-05-31', 1) AS reckon;

.print
.print Invoices 4 and 7 come to 1155.80. Take that away, and is anything left?
SELECT printf('%.15f', a.amount + b.amount - '1155.80') AS plain_sqlite,
       typed_sub(typed_add(a.amount, b.amount), '1155.80') AS reckon
FROM invoice a, invoice b WHERE a.id = 4 AND b.id = 7;

.print
.print Invoice 2 was issued a second before midnight UTC. In Berlin the next quarter had begun.
SELECT issued_at, quarter_label(issued_at) AS in_utc,
       quarter_label(to_local(issued_at, 'Europe/Berlin')) AS in_berlin
FROM invoice WHERE id = 2;

.print
.print Dates and amounts as a spreadsheet saved them.
WITH saved(day, amount) AS (VALUES ('13 Jul 2023', '1,234.50'), ('30.09.2023', '($30.00)'))
SELECT day, amount, coalesce(date(day), 'NULL') AS plain_day, amount + 0 AS plain_amount,
       to_date(day) AS reckon_day, to_decimal(amount) AS reckon_amount
FROM saved;

.print
.print Revenue by fiscal quarter. The quarter with no invoices keeps its row.
WITH total AS (
  SELECT CAST(quarter_start(issued_at, 'starts oct') AS TEXT) AS start, typed_sum(amount) AS revenue
  FROM invoice GROUP BY 1),
filled AS (
  SELECT label, start, coalesce(revenue, '0.00') AS revenue
  FROM quarter_buckets('FY2023-Q1', 'FY2024-Q3', 'starts oct') LEFT JOIN total USING (start)),
compared AS (SELECT *, lag(revenue, 4) OVER (ORDER BY start) AS last_year FROM filled)
SELECT label, start, revenue,
       typed_sum(revenue) OVER (PARTITION BY year_start(start, 10) ORDER BY start) AS year_to_date,
       typed_format(typed_div(typed_sub(revenue, last_year), last_year, 3), '0.0%') AS growth
FROM compared ORDER BY start;

.print
.print What is unpaid on 2024-06-15, and for how long.
SELECT id, customer, amount, typed_sub('2024-06-15', to_date(issued_at)) AS open_for
FROM invoice WHERE paid_on IS NULL ORDER BY open_for COLLATE typed DESC;
