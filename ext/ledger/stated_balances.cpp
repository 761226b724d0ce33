#include "ledger/stated_balances.hpp"

#include <array>
#include <climits>
#include <span>

#include "ledger/day_trail.hpp"
#include "ledger/openings.hpp"

namespace reckon {
namespace {

using Rows = std::span<const Dated*>;

// Where a row stands among the day's entries.
enum class Moment : bool { before, after };

// One copy of the arithmetic serves this file.
[[gnu::noinline]] Number sum(const Number& a, const Number& b, int sign, DecimalBuffer& buffer) {
  return add(a, b, sign, buffer);
}

// Goes through the days in order, with every amount taken by that sign.
class Audit {
 public:
  Audit(Rows rows, int sign, const Heap& heap)
      : rows_(rows), sign_(sign), openings_(heap), trail_(sign, heap) {}

  Status run(const DayTable& days) {
    RECKON_CHECK(days.for_each([this](const DayTotal& entries) -> Status {
      const int day = day_number(entries.date);
      RECKON_CHECK(check_days_before(day));
      moved_[1] = sum(moved_[0], entries.total, sign_, buffers_[1]);
      RECKON_CHECK(check_day(day, entries.count));
      moved_[0] = sum(moved_[1], {}, 1, buffers_[0]);
      return success;
    }));
    return check_days_before(INT_MAX);
  }

  [[nodiscard]] const Openings& openings() const { return openings_; }

  [[nodiscard]] const std::optional<Disagreement>& disagreement() const { return disagreement_; }

  // How many times an amount led from one stated balance to the next.
  [[nodiscard]] std::size_t steps() const { return std::max<std::size_t>(figures_, 1) - 1; }

 private:
  // Those have no entries.
  Status check_days_before(int day) {
    while (!rows_.empty() && rows_.front()->day < day) {
      RECKON_CHECK(check_day(rows_.front()->day, 0));
    }
    return success;
  }

  Status check_day(int day, std::int64_t count) {
    std::size_t size = 0;
    std::size_t of_entries = 0;
    for (; size < rows_.size() && rows_[size]->day == day; ++size) {
      if (stated_in(rows_[size]).is_of_entry) {
        std::swap(rows_[of_entries++], rows_[size]);
      }
    }
    const Rows entries = rows_.first(of_entries);
    const Rows others = rows_.first(size).subspan(of_entries);
    rows_ = rows_.subspan(size);
    trail_.reset(entries);
    if (!entries.empty()) {
      RECKON_CHECK(std::ssize(entries) == count ? check_whole_day(entries)
                                                : check(entries, Moment::after));
    }
    const bool is_first_day = figures_ == 0 && count != 0;
    figures_ += entries.size();
    has_moved_ = entries.empty() && (has_moved_ || count != 0);
    for (const Dated*& row : others) {
      RECKON_CHECK(check_row_with_no_amount({&row, 1}, is_first_day));
    }
    return success;
  }

  Status check_whole_day(Rows entries) {
    RECKON_TRY(route, trail_.find_route());
    if (const Dated* first = route.first) {
      return check(route.is_round ? entries : Rows(&first, 1), Moment::before);
    }
    DecimalBuffer buffer;
    const Number balance = balance_at(route.stray, Moment::after, buffer);
    const bool is_closing = std::ranges::all_of(entries, [&](const Dated*& entry) {
      return has_balance({&entry, 1}, Moment::after, route.stray, Moment::after) ||
             entry == route.stray;
    });
    if (is_closing && openings_.size() != 0) {
      return check(entries, Moment::after);
    }
    if (is_closing) {
      return no_answer(
          "the bank's balance on {} is the same in all of that day's entries, so one may be "
          "doubled: if it is the day's closing balance, confirm it by a row for the day before, "
          "with a balance and no amount",
          date_of_day(route.stray->day));
    }
    RECKON_CHECK(check(entries, Moment::before));
    RECKON_CHECK(check(entries, Moment::after));
    return refuse(Disagreement(route.stray->day, balance, balance));
  }

  // The day opens before one of these entries, or closes after one.
  Status check(Rows entries, Moment moment) {
    for (std::size_t i = 0; i < entries.size(); ++i) {
      // In a file in the order of its dates, the first that is tried is the one.
      const Dated* row = entries[moment == Moment::before ? i : entries.size() - 1 - i];
      RECKON_TRY(wants_more, allow(row, moment));
      if (!wants_more) {
        break;
      }
    }
    return openings_.narrow() ? Status(success) : refuse(entries, moment);
  }

  Status check_row_with_no_amount(Rows row, bool is_first_day) {
    DecimalBuffer buffer;
    RECKON_TRY(is_an_entrys, trail_.passes(balance_at(row[0], Moment::after, buffer)));
    if (is_an_entrys) {
      return success;
    }
    figures_ += static_cast<std::size_t>(std::exchange(has_moved_, false) || is_first_day);
    for (const Moment moment : {Moment::before, Moment::after}) {
      if (const Result<bool> allowed = allow(row[0], moment); !allowed) {
        return allowed.error();
      }
    }
    return openings_.narrow() ? Status(success) : refuse(row, Moment::after);
  }

  Result<bool> allow(const Dated* row, Moment moment) {
    DecimalBuffer buffer;
    return openings_.allow(sum(balance_at(row, moment, buffer), moved(moment), -1, buffer));
  }

  [[nodiscard]] const Number& moved(Moment moment) const {
    return moved_[static_cast<std::size_t>(moment)];
  }

  [[gnu::noinline]] Number balance_at(const Dated* row, Moment moment,
                                      DecimalBuffer& buffer) const {
    return moment == Moment::after ? stated_in(row).balance.value(buffer)
                                   : trail_.balance_before(row, buffer);
  }

  // Whether one of the entries has, at its moment, the balance that the row has at its own.
  [[nodiscard]] bool has_balance(Rows entries, Moment theirs, const Dated* row, Moment own) const {
    DecimalBuffer buffer;
    DecimalBuffer other;
    const Number wanted = balance_at(row, own, buffer);
    for (const Dated* entry : entries) {
      if (entry != row && sum(balance_at(entry, theirs, other), wanted, -1, other).sign() == 0) {
        return true;
      }
    }
    return false;
  }

  // The day's first or last entry, as far as their balances show. It is only for a message.
  [[nodiscard]] const Dated* outermost(Rows entries, Moment moment) const {
    constexpr std::size_t most_tried = 100;
    const Moment opposite = moment == Moment::before ? Moment::after : Moment::before;
    for (std::size_t i = 0; i < std::min(entries.size(), most_tried); ++i) {
      const Dated* row = entries[moment == Moment::before ? i : entries.size() - 1 - i];
      if (!has_balance(entries, opposite, row, moment)) {
        return row;
      }
    }
    return entries.back();
  }

  [[gnu::cold]] Error refuse(Rows rows, Moment moment) {
    std::array<DecimalBuffer, 2> buffers;
    const Dated* row = outermost(rows, moment);
    Number opening = openings_.lowest(buffers[0]);
    if (openings_.size() > 1 && moment == Moment::after && stated_in(row).is_of_entry) {
      const Number start = balance_at(outermost(rows, Moment::before), Moment::before, buffers[1]);
      const Number end = balance_at(row, Moment::after, buffers[0]);
      const bool is_unbroken =
          compare(sum(sum(end, start, -1, buffers[0]), moved_[0], 1, buffers[0]), moved_[1]) == 0;
      opening = is_unbroken ? openings_.lowest(buffers[0]) : sum(start, moved_[0], -1, buffers[0]);
    }
    Number given = sum(opening, moved(moment), 1, buffers[0]);
    if (moment == Moment::before) {
      given = sum(given, stated_in(row).amount.value(buffers[1]), sign_, buffers[0]);
    }
    return refuse(Disagreement(row->day, balance_at(row, Moment::after, buffers[1]), given));
  }

  Error refuse(const Disagreement& found) {
    disagreement_ = found;
    return no_answer(
        "the bank's balance {}: a row may be missing or doubled, the date must be the booking "
        "date, and all rows must be of one account",
        found);
  }

  Rows rows_;  // that are yet to be checked
  int sign_;
  Openings openings_;
  DayTrail trail_;
  std::optional<Disagreement> disagreement_;
  std::size_t figures_ = 0;
  bool has_moved_ = true;        // since the last of those
  std::array<Number, 2> moved_;  // by all entries before the day in hand, and through it
  std::array<DecimalBuffer, 2> buffers_;
};

}  // namespace

Result<std::optional<Number>> StatedBalances::opening(const DayTable& days, DecimalBuffer& buffer,
                                                      const Heap& heap,
                                                      std::optional<Disagreement>* found) const {
  if (stated_.size() == 0) {
    return std::optional<Number>();
  }
  List<const Dated*> rows(heap);
  RECKON_CHECK(stated_.list_by_day(rows));
  Audit audit(rows, 1, heap);
  if (const Status status = audit.run(days); !status) {
    if (found != nullptr) {
      *found = audit.disagreement();
      return status.error();
    }
    Audit reversal(rows, -1, heap);
    const Status reversed = reversal.run(days);
    if (reversed && reversal.steps() >= 2 && status.fault() != Fault::no_memory) {
      return no_answer(
          "the amounts fit the balances only with their signs reversed: negate the amount or the "
          "balance, or swap the arguments of money_net");
    }
    return reversed.fault() == Fault::no_memory ? no_memory() : status.error();
  }
  if (audit.openings().size() > 1) {
    return ambiguous(
               "more than one opening balance fits, since nothing shows the order of a day's rows: "
               "add a row with a balance and no amount, and date an opening balance on the day "
               "before the entries, or a closing one on the day after")
        .about(Error::whole_call);
  }
  return at_scale(audit.openings().lowest(buffer), std::max(scale_, days.scale()), buffer);
}

}  // namespace reckon
