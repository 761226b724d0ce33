.read sql/ledger.sql
SELECT label, as_of, total, prior_year,
       typed_format(money_div(money_sub(total, prior_year), prior_year), '0.0%') AS growth
FROM period_report((SELECT daily_totals(issued_at, amount) FROM invoice),
                   'quarter', 'starts oct', 'FY2024', '2024-03-20');
