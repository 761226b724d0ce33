.read sql/ledger.sql
SELECT label, total FROM quarter_totals((
  SELECT daily_totals(to_local(issued_at, 'Europe/Berlin'), amount)
  FROM invoice WHERE issued_at < to_utc('2023-04-01', 'Europe/Berlin')));
