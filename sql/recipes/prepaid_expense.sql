-- A prepaid expense by month. Three months of rent from April 2 touch four months. The two part
-- months make one month's rent between them.
.read sql/ledger.sql
SELECT label, portion AS expense, remaining AS prepaid
FROM period_spread(1800, '2024-04-02', '3 months', 'month', 'by months');

/* It prints:
label    expense  prepaid
-------  -------  -------
2024-04  580.0    1220.0
2024-05  600.0    620.0
2024-06  600.0    20.0
2024-07  20.0     0.0
*/
