-- Revenue earned and deferred on a book of contracts. Each contract is billed on its first day, and
-- each day's portion then moves from deferred to earned. When a contract is cancelled, the portions
-- that are left are refunded on that day.
.read sql/ledger.sql
WITH contract(price, first, term, cancelled) AS (VALUES
  (1200, '2024-01-01', '1 year', ''), (900, '2024-02-15', '6 months', ''),
  (2400, '2024-04-01', '1 year', '2024-08-01')),
entry(day, earned, deferred) AS (
  SELECT first, 0, price FROM contract
  UNION ALL
  SELECT iif(start >= to_date(cancelled), cancelled, start), iif(start >= to_date(cancelled), 0, portion), -portion
  FROM contract, period_spread(price, first, term, 'day', 'by months'))
SELECT label, e.total AS earned, d.closing AS deferred
FROM period_report((SELECT daily_totals(day, earned) FROM entry), 'quarter', NULL, '2024', '2024') AS e
JOIN period_report((SELECT daily_totals(day, deferred) FROM entry), 'quarter', NULL, '2024', '2024') AS d USING (label);

/* It prints:
label    earned  deferred
-------  ------  --------
2024-Q1  527.59  1572.41
2024-Q2  1350.0  2622.41
2024-Q3  722.41  300.0
2024-Q4  300.0   0.0
*/
