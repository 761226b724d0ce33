.read sql/ledger.sql
WITH stretch(last) AS (VALUES (years_sub('2024-03-20', 1, 'nrf')), ('2024-03-20'))
SELECT quarter_label(last, 'nrf') AS label, last, money_sum(amount) AS revenue
FROM stretch LEFT JOIN invoice ON issued_at >= quarter_start(last, 'nrf') AND issued_at < days_add(last, 1)
GROUP BY last;
