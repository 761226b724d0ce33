.read sql/ledger.sql
WITH shift(worked, rate) AS (VALUES (7.5, 15.75), (0.35, 12.70))
SELECT worked, rate, money_mul(worked, rate, 2) AS pay FROM shift;

WITH shift(worked, rate) AS (VALUES ('7:20', 15.75), ('0:10', 15.75))
SELECT worked, rate,
       money_mul(interval_total(typed(worked, 'INTERVAL HOUR TO MINUTE'), 'hours'), rate, 2) AS pay
FROM shift;
