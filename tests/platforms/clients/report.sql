WITH sale(at, amount) AS (VALUES ('2023-09-30', '0.10'), ('30 Sep 2023', '$0.20'), ('2024-01-01', '5.00'))
SELECT group_concat(line, '; ') AS report FROM (
  SELECT label || ' ' || coalesce(typed_sum(amount), 'none') AS line
  FROM quarter_buckets('2023-09-01', '2024-01-31', 10)
  LEFT JOIN sale ON to_date(at) >= start AND to_date(at) < stop
  GROUP BY start ORDER BY start)
