-- Each account's balance. Always pass last when each account has its own rows. Otherwise they end
-- with the account's latest entry, so an idle account leaves the report and takes its balance
-- along. Birch has had no entry since March.
.read sql/ledger.sql
WITH account AS (
  SELECT customer, daily_spans(issued_at, paid_on, amount) AS days FROM invoice GROUP BY customer)
SELECT customer, opening, total, closing
FROM account, period_report(days, 'quarter', 'starts oct', NULL, '2024-06-30') WHERE label = 'FY2024-Q3';

/* It prints:
customer  opening  total  closing
--------  -------  -----  -------
Alder     0.0      640.1  640.1
Birch     1875.3   0.0    1875.3
Cedar     725.45   310.2  1035.65
*/
