.read sql/ledger.sql
WITH today(day, cal) AS (VALUES ('2024-03-20', 10), ('2024-03-20', 'nrf')),
stretch AS (
  SELECT cal, printf('FY%d-Q%d', fiscal_year(day, cal) - column1, quarter(day, cal)) AS label,
         datediff(day, quarter_start(day, cal)) AS days_in
  FROM today, (VALUES (1), (0))),
span AS (
  SELECT cal, label, quarter_start(label, cal) AS start,
         min(days_add(quarter_start(label, cal), days_in), quarter_end(label, cal)) AS last
  FROM stretch)
SELECT cal, label, start, last,
       (SELECT coalesce(money_sum(amount), 0) FROM invoice
        WHERE issued_at >= start AND issued_at < days_add(last, 1)) AS revenue
FROM span ORDER BY cal, start;
