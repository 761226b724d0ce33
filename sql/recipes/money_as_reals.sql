.read sql/ledger.sql
CREATE TABLE line(price DECIMAL(10,2), quantity REAL);
INSERT INTO line VALUES ('1.15', 0.1), ('4.35', 100);

SELECT typeof(price) AS stored_as, typed_round(typed_mul(price, quantity), 2) AS inexact,
       typed_round(typed_mul(to_decimal(price, 2), quantity), 2) AS exact
FROM line;
