.read sql/ledger.sql
SELECT customer, typed_format(money_sum(amount), '$#,##0.00') AS sales,
       typed_format(money_div(money_sum(amount), money_sum(money_sum(amount)) OVER ()), '0.0%') AS share
FROM invoice GROUP BY customer ORDER BY money_sum(amount) DESC LIMIT 2;
