-- Categories by quarter, for a spreadsheet. This prints the table and writes it to a file. A
-- spreadsheet takes a cell that starts with =, +, - or @ for a formula, so such a category gets a
-- quote in front.
.read sql/ledger.sql
CREATE VIEW sheet AS
SELECT category,
       typed_format(money_sum(iif(quarter_label(day) = '2024-Q1', amount, 0)), '0.00') AS q1,
       typed_format(money_sum(iif(quarter_label(day) = '2024-Q2', amount, 0)), '0.00') AS q2,
       typed_format(money_sum(amount), '0.00') AS total
FROM (SELECT 0 AS place, * FROM expense UNION ALL SELECT 1, day, 'Total', amount FROM expense)
WHERE quarter_label(day) IN ('2024-Q1', '2024-Q2') GROUP BY place, category ORDER BY place, category;

.width 0 -8 -8 -8
SELECT * FROM sheet;

.mode csv
.once build/expenses.csv
SELECT iif(category GLOB '[-=+@]*', '''' || category, category) AS category, q1, q2, total FROM sheet;

/* It prints:
category        q1        q2     total
--------  --------  --------  --------
@home         0.00    185.50    185.50
Software     49.99     49.99     99.98
Travel      930.00      0.00    930.00
Total       979.99    235.49   1215.48
*/
