-- A known balance at each end. A row with a balance and no amount states what the account held.
-- Date one on the day before the first entry and one after the last, and every entry is checked.
-- Choose the periods with the table's own arguments, because a WHERE on the entries would take them
-- out of the balance too.
.read sql/ledger.sql
WITH entry(day, amount, balance) AS (
  SELECT paid_on, amount, NULL FROM invoice WHERE paid_on IS NOT NULL
  UNION ALL VALUES ('2022-09-30', NULL, '5,000.00'), ('2024-09-30', NULL, '13,065.99'))
SELECT label, opening, total, closing
FROM period_report((SELECT daily_totals(day, amount, balance) FROM entry), 'year', 'starts oct');

/* It prints:
label   opening  total    closing
------  -------  -------  --------
FY2023  5000.0   4480.64  9480.64
FY2024  9480.64  3585.35  13065.99
*/
