.read sql/ledger.sql
CREATE TABLE line(
  price    TEXT COLLATE typed CHECK (price = to_decimal(price, 2) COLLATE binary),
  quantity INTEGER,
  net      TEXT AS (typed_mul(price, quantity)),
  tax      TEXT AS (typed_round(typed_mul(net, '0.075'), 2)));
INSERT INTO line VALUES ('17.99', 5), (to_decimal('$1,200.5', 2), 1), ('4.10', 3);

SELECT price, net, tax, typed_add(net, tax) AS gross FROM line ORDER BY price;
