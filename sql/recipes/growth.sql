-- Growth on last year. The last argument stops both years at March 20, so a part of a quarter is
-- set against the same part. Growth from zero is NULL.
.read sql/ledger.sql
SELECT label, as_of, total, prior_year,
       typed_format(money_div(money_sub(total, prior_year), prior_year), '0.0%') AS growth
FROM period_report((SELECT daily_totals(issued_at, amount) FROM invoice),
                   'quarter', 'starts oct', 'FY2024', '2024-03-20');

/* It prints:
label      as_of       total    prior_year  growth
---------  ----------  -------  ----------  ------
FY2024-Q1  2023-12-31  2225.55  2050.3      8.5%
FY2024-Q2  2024-03-20  1749.85  1999.99     -12.5%
*/
