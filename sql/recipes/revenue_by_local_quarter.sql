-- Revenue by local quarter. Convert each timestamp to local time before you total it. Invoice 2 was
-- issued at 23:59:59 UTC on December 31, which in Berlin is the new year.
.read sql/ledger.sql
SELECT label, total
FROM period_report((SELECT daily_totals(to_local(issued_at, 'Europe/Berlin'), amount) FROM invoice),
                   'quarter', NULL, NULL, '2023-03-31');

/* It prints:
label    total
-------  -------
2022-Q4  1200.1
2023-Q1  2850.19
*/
