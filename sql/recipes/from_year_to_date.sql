.read sql/ledger.sql
WITH filing(day, so_far) AS (VALUES
  ('2023-12-31', '1,000.10'), ('2024-03-31', '2,100.30'), ('2024-09-30', '4,500.00'),
  ('2024-12-31', '1,250.25'))
SELECT quarter_label(this.day, 10) AS label,
       money_sub(this.so_far, iif(quarter(this.day, 10) = 1, 0, earlier.so_far)) AS revenue
FROM filing AS this
LEFT JOIN filing AS earlier ON earlier.day = days_sub(quarter_start(this.day, 10), 1);
