.read sql/ledger.sql
SELECT label, count, total
FROM quarter_totals((SELECT daily_totals(issued_at, amount) FROM invoice), 'starts oct');
