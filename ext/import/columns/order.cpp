#include "import/columns/order.hpp"

#include <algorithm>
#include <bit>
#include <climits>

#include "date/write.hpp"

namespace reckon::importer {
namespace {

// A bit for each order.
using Orders = unsigned;

constexpr std::size_t mdy = index_of(FieldOrder::mdy);
constexpr std::size_t ymd = index_of(FieldOrder::ymd);
constexpr Orders all_orders = 7;
constexpr int widest_likely_spread = 12;

constexpr Orders only(std::size_t index) { return 1U << index; }

// Such cells are likelier damaged than a sign that the year stands at the other end.
bool has_few_misfits(const DateEvidence& dates, std::size_t order) {
  const std::size_t misfits = dates.misfits[order];
  return !dates.is_contradicted[order] && misfits < dates.count &&
         misfits <= std::max<std::size_t>(dates.count / 10, 1);
}

Orders likely_orders(const DateEvidence& dates) {
  const auto spread = [&dates](std::size_t i) {
    return dates.years[i].last - dates.years[i].first;
  };
  const Orders allowed = dates.dotted ? all_orders & ~only(mdy) : all_orders;
  int closest_fit = INT_MAX;  // of the orders that fit every cell
  for (std::size_t i = 0; i < every_order.size(); ++i) {
    if ((allowed & only(i)) != 0 && !dates.misfit[i]) {
      closest_fit = std::min(closest_fit, spread(i));
    }
  }
  Orders orders = 0;
  bool is_year_last_closer = false;
  for (std::size_t i = 0; i < every_order.size(); ++i) {
    if ((allowed & only(i)) != 0 &&
        (!dates.misfit[i] || (has_few_misfits(dates, i) && spread(i) < closest_fit))) {
      orders |= only(i);
      is_year_last_closer = is_year_last_closer || spread(i) < spread(ymd);
    }
  }
  return is_year_last_closer && spread(ymd) > widest_likely_spread ? orders & ~only(ymd) : orders;
}

// A cell that two of those orders read as different days, if there is one.
Example find_split(const DateEvidence& dates, Orders orders) {
  Example split;
  for (std::size_t i = 0; i < every_order.size(); ++i) {
    if ((orders | only(i)) == all_orders) {
      split.keep_first(dates.splits_the_others[i]);
    }
  }
  return split;
}

struct Choices {
  std::string_view text;
  Orders orders;
};

Writer& operator<<(Writer& out, const Choices& choices) {
  const CellDate date = *read_cell_date(choices.text, FieldOrder::unstated);
  const char* joint = "";
  for (std::size_t i = 0; i < every_order.size(); ++i) {
    if ((choices.orders & only(i)) != 0 && date.fits[i]) {
      out << joint << "'dates=" << name_of(every_order[i]) << "' if it is " << date.days[i];
      joint = ", or ";
    }
  }
  return out;
}

Error refuse_misfits(const DateEvidence& dates, std::string_view name, Refusal& refuse) {
  if (!dates.misfit[mdy]) {
    return refuse(
        "{} is not a date, since with dots the day comes first: add 'dates=mdy' if the month does, "
        "or {} to keep the column as it is written",
        dates.misfit[0], TextOption{name});
  }
  return refuse(
      "no one order fits the dates of the column {}: {} cannot start with its day, and {} cannot "
      "start with its month; mend them, or add {} to keep them as they are written",
      Quoted{name}, dates.misfit[0], dates.misfit[mdy], TextOption{name});
}

Status settle_order(Column& column, const DateEvidence& dates, Orders in_all, Refusal& refuse) {
  Orders orders = likely_orders(dates);
  orders = (orders & in_all) != 0 ? orders & in_all : orders;
  const Example split = find_split(dates, orders);
  if (orders != 0 && !split) {
    column.order = every_order[static_cast<std::size_t>(std::countr_zero(orders))];
  } else if (column.takes_dates()) {
    return orders == 0
               ? refuse_misfits(dates, column.name, refuse)
               : refuse(
                     "{} is ambiguous, and no date in the file settles it: add {}; if it is "
                     "no date, add {}",
                     split, Choices{split.text, orders}, TextOption{column.name});
  }
  return success;
}

}  // namespace

Years years_of(const DateEvidence& dates) {
  const Orders orders = likely_orders(dates);
  Years span;
  for (std::size_t i = 0; i < every_order.size(); ++i) {
    if (orders == 0 || (orders & only(i)) != 0) {
      span.first = std::min(span.first, dates.years[i].first);
      span.last = std::max(span.last, dates.years[i].last);
    }
  }
  return span;
}

Status settle_orders(std::span<Column> columns, std::span<const Evidence> evidence,
                     FieldOrder stated, Refusal& refuse) {
  Orders in_all = all_orders;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    in_all &= columns[i].takes_dates() ? likely_orders(evidence[i].dates) : all_orders;
  }
  for (std::size_t i = 0; i < columns.size(); ++i) {
    Column& column = columns[i];
    const DateEvidence& dates = evidence[i].dates;
    column.order = column.stated_order = stated;
    if (stated == FieldOrder::unstated) {
      RECKON_CHECK(settle_order(column, dates, in_all, refuse));
    } else if (column.takes_dates() && dates.misfit[index_of(stated)] &&
               !has_few_misfits(dates, index_of(stated))) {
      return refuse(
          "{} is not a date in the order of 'dates={}': give another, or add {} to keep the column "
          "as it is written",
          dates.misfit[index_of(stated)], name_of(stated), TextOption{column.name});
    }
  }
  return success;
}

}  // namespace reckon::importer
