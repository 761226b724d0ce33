.read sql/ledger.sql
WITH q AS (
  SELECT date_add(makedate(year(issued_at), 1), (quarter(issued_at) - 1) || ' QUARTER') AS start,
         money_sum(amount) AS revenue
  FROM invoice GROUP BY start)
SELECT date_format(q.start, '%b %Y') AS quarter, q.revenue, prior.revenue AS last_year
FROM q LEFT JOIN q AS prior ON prior.start = date_sub(q.start, '1 YEAR')
WHERE timestampdiff('MONTH', q.start, to_date('2024-06-30')) < 12 ORDER BY q.start;
