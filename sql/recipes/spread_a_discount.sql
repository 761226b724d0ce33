.read sql/ledger.sql
WITH line(id, net) AS (VALUES (1, 33.33), (2, 33.33), (3, 33.34))
SELECT id, net,
       to_number(typed_share(10, net, money_sum(net) OVER (ORDER BY id), money_sum(net) OVER (), 2))
         AS discount
FROM line;
