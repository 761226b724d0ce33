-- Money in and money out, beside the balances.
.read sql/ledger.sql
SELECT import_bank('bank', readfile('sql/bank.csv')) ->> 'added' AS added;

SELECT label, net.opening, paid.total AS money_in, money_sub(paid.total, net.total) AS money_out, net.closing
FROM period_report((SELECT daily_totals(day, amount, balance) FROM bank), 'year') AS net
JOIN period_report((SELECT daily_totals(day, max(amount, 0)) FROM bank), 'year') AS paid USING (label);

/* It prints:
added
-----
5
label  opening  money_in  money_out  closing
-----  -------  --------  ---------  -------
2022   5000.0   1200.1    0.0        6200.1
2023   6200.1   2210.7    850.0      7560.8
2024   7560.8   310.2     875.5      6995.5
*/
