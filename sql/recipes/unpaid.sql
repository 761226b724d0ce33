-- What is unpaid at each quarter's end. An invoice with no paid_on stays open. Recurring revenue
-- and a count of staff work in the same way.
.read sql/ledger.sql
SELECT as_of, closing AS unpaid
FROM period_report((SELECT daily_spans(issued_at, paid_on, amount) FROM invoice),
                   'quarter', NULL, '2023-07-01', '2024-06-30');

/* It prints:
as_of       unpaid
----------  -------
2023-09-30  2210.7
2023-12-31  725.45
2024-03-31  2600.75
2024-06-30  3551.05
*/
