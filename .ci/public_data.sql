-- Our answers against the publishers' own. public_data.txt holds what this must print.
.load build/reckon
.import --csv ../shared/data/treasury_statement.csv t
.import --csv ../shared/data/nrf_454_periods.csv periods
.import --csv ../shared/data/nrf_weeks_per_year.csv years
.import --csv ../shared/data/company_quarters.csv filed

SELECT 'deficit', count(typed_sub(outlays, receipts)), sum(typed_sub(outlays, receipts) = deficit)
FROM t;

SELECT 'calendar quarter', count(*), sum(quarter_floor(record_date) =
  printf('%s-%02d-01 00:00:00', calendar_year, 3 * calendar_quarter - 2))
FROM t;

SELECT 'fiscal year and quarter', count(*),
  sum(fiscal_year(record_date, 10) = fiscal_year AND quarter(record_date, 10) = fiscal_quarter)
FROM t;

SELECT 'retail periods', count(*), sum(
  fiscal_year(start, 'nrf') = fiscal_year AND fiscal_year("end", 'nrf') = fiscal_year
  AND fiscal_month(start, 'nrf') = period AND fiscal_month("end", 'nrf') = period
  AND month_start("end", 'nrf') = start AND month_end(start, 'nrf') = "end"
  AND fiscal_month(date(start, '-1 day'), 'nrf') != period
  AND fiscal_month(date("end", '+1 day'), 'nrf') != period)
FROM periods;

SELECT 'retail weeks', count(*),
  sum(fiscal_week(quarter_end(fiscal_year || '-12-15', 'nrf'), 'nrf') = weeks)
FROM years;

SELECT 'filed quarters', count(*), sum(
  quarter_end(printf('FY%d-Q%d', fiscal_year, quarter), cal) = last_day
  AND fiscal_year(last_day, cal) = fiscal_year AND quarter(last_day, cal) = quarter
  AND quarter(days_add(last_day, 1), cal) = quarter % 4 + 1)
FROM filed;
