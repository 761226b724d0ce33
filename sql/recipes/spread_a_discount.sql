-- A discount spread over an invoice's lines. The parts add up to 10.00 exactly. Order the running
-- sum by something unique, or tied rows will get the same running sum.
.read sql/ledger.sql
WITH line(id, net) AS (VALUES (1, 33.33), (2, 33.33), (3, 33.34))
SELECT id, net,
       to_number(typed_share(10, net, money_sum(net) OVER (ORDER BY id), money_sum(net) OVER (), 2))
         AS discount
FROM line;

/* It prints:
id  net    discount
--  -----  --------
1   33.33  3.33
2   33.33  3.34
3   33.34  3.33
*/
