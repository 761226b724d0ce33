.read sql/ledger.sql
CREATE TABLE line(
  price    DECIMAL(10,2),
  quantity REAL,
  net      REAL AS (money_mul(price, quantity, 2)),
  tax      REAL AS (money_mul(net, 0.075, 2)));
INSERT INTO line VALUES (17.99, 5), (1.15, 0.1), (to_number('$1,200.50'), 1);

SELECT price, net, tax, money_add(net, tax) AS gross FROM line ORDER BY gross;
