.read sql/ledger.sql

.print
.print A quarter before May 31. Plain SQLite runs over into March.
SELECT date('2023-05-31', '-3 months') AS plain_sqlite, quarters_sub('2023-05-31', 1) AS reckon;

.print
.print Invoices 4 and 7 come to 1155.80. Take that away, and is anything left?
SELECT printf('%.15f', a.amount + b.amount - '1155.80') AS plain_sqlite,
       money_sub(money_add(a.amount, b.amount), '1155.80') AS reckon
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
       to_date(day) AS reckon_day, to_number(amount) AS reckon_amount
FROM saved;

.print
.print Revenue by fiscal quarter. The quarter with no invoices keeps its row.
SELECT label, count, total
FROM quarter_totals((SELECT daily_totals(issued_at, amount) FROM invoice), 'starts oct');

.print
.print The same by Berlin time, with growth on the year before.
WITH compared AS (
  SELECT label, total, lag(total, 4) OVER (ORDER BY start) AS last_year
  FROM quarter_totals(
    (SELECT daily_totals(to_local(issued_at, 'Europe/Berlin'), amount) FROM invoice), 'starts oct'))
SELECT label, typed_format(total, '$#,##0.00') AS revenue,
       typed_format(money_div(money_sub(total, last_year), last_year), '0.0%') AS growth
FROM compared;

.print
.print What is unpaid on 2024-06-15, and for how long.
SELECT id, customer, amount, typed_sub('2024-06-15', to_date(issued_at)) AS open_for
FROM invoice WHERE paid_on IS NULL ORDER BY open_for COLLATE typed DESC;
