.read sql/ledger.sql
SELECT import_csv('bank', readfile('sql/bank.csv')) ->> 'added' AS added;

SELECT label, net.opening, paid.total AS money_in, money_sub(paid.total, net.total) AS money_out, net.closing
FROM period_report((SELECT daily_totals(date, money_net(credit, debit), balance) FROM bank), 'year') AS net
JOIN period_report((SELECT daily_totals(date, coalesce(credit, 0)) FROM bank), 'year') AS paid USING (label);
