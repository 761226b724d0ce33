.read sql/ledger.sql
CREATE TABLE payment(amount DECIMAL(10,2));
INSERT INTO payment VALUES ('0.10'), ('0.20'), ('100.00'), ('-100.30');

SELECT typeof(min(amount)) AS stored_as,
       to_decimal(typed_sum(amount), 2) AS total,
       typed_sub(to_decimal(max(amount), 2), to_decimal(min(amount), 2)) AS spread
FROM payment;
