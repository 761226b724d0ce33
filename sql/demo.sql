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
.print A bank's export, loaded as it was downloaded.
.mode list
SELECT import_bank('bank', readfile('sql/bank.csv')) AS result;
.mode column

.print
.print Its statement for a year that starts in October, checked against the bank's balances.
SELECT label, opening, total, closing, year_to_date, prior_year
FROM period_report((SELECT daily_totals(day, amount, balance) FROM bank),
                   'quarter', 'starts oct', 'FY2024', 'FY2024');

.print
.print What was unpaid at each quarter's end.
SELECT as_of, typed_format(closing, '$#,##0.00') AS unpaid
FROM period_report((SELECT daily_spans(issued_at, paid_on, amount) FROM invoice),
                   'quarter', NULL, '2023-07-01', '2024-06-30');

.print
.print Three months of rent from April 2, spread to the cent.
SELECT label, portion, remaining FROM period_spread(1800, '2024-04-02', '3 months', 'month', 'by months');
