SELECT group_concat(closing, ' ') FROM period_report(
  (SELECT daily_totals(date, money_net(credit, debit), balance) FROM bank), 'year', 'starts oct')
