.read sql/ledger.sql
SELECT label, portion AS expense, remaining AS prepaid
FROM period_spread(1800, '2024-04-02', '3 months', 'month', 'by months');
