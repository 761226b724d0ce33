.read sql/ledger.sql
ALTER TABLE invoice ADD COLUMN period TEXT AS (quarter_label(issued_at, 10));
CREATE INDEX invoice_quarter ON invoice(quarter_start(issued_at));

SELECT id, period, amount FROM invoice INDEXED BY invoice_quarter
WHERE quarter_start(issued_at) = '2023-07-01';
