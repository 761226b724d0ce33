#include "import/bank/columns/sample.hpp"

#include <algorithm>

#include "import/layout/cell_counts.hpp"
#include "value/cell.hpp"

namespace reckon::importer {
namespace {

using Kind = BankOption::Kind;

// The search for a balance sets each column against every other, so a wide file has fewer rows.
std::size_t most_rows(std::size_t width) {
  return std::clamp<std::size_t>(4'000'000 / std::max<std::size_t>(width * width, 1), 12,
                                 first_row_count);
}

// What a column's cells in the sample are, beside what its profile keeps.
struct Counts {
  std::size_t filled = 0;
  std::size_t numbers = 0;
  std::size_t codes = 0;
  std::size_t like_money = 0;
  std::size_t sides = 0;
  std::optional<Date> first_day;
};

class Sampler {
 public:
  Sampler(const Plan& plan, const Hints& hints, Sample& sample)
      : plan_(plan), hints_(hints), sample_(sample), counts_(plan.heap) {}

  Status run() {
    const std::size_t width = plan_.columns.size();
    RECKON_CHECK(sample_.columns.resize(width));
    RECKON_CHECK(counts_.resize(width));
    for (std::size_t i = 0; i < width; ++i) {
      start_profile(i);
    }
    Entries entries(plan_.layout, plan_.roles);
    Row row;
    for (std::size_t i = 0; i < plan_.roles.entries && sample_.rows < most_rows(width); ++i) {
      entries.next(row);
      if (!hints_.takes(row)) {
        continue;
      }
      if (label_of(row, sample_.columns)) {
        add_values(row);  // Its figure may have a side too.
      } else if (has_date(row)) {
        add_values(row);
        RECKON_CHECK(sample_.cells.resize(++sample_.rows * width));
        add(row);
      }
    }
    sample_.is_whole_file = sample_.rows < most_rows(width);
    for (std::size_t i = 0; i < width; ++i) {
      finish_profile(sample_.columns[i], counts_[i], plan_.evidence[i], plan_.columns[i]);
    }
    return success;
  }

 private:
  void start_profile(std::size_t i) {
    const Column& column = plan_.columns[i];
    Profile& profile = sample_.columns[i];
    profile.heading = plan_.layout.has_header ? meanings_in(column.name) : Meanings();
    profile.is_ignored = hints_.names(Kind::ignore, i);
    profile.has_days = column.has_days || hints_.names(Kind::day, i);
    profile.mark = column.mark;
  }

  [[nodiscard]] std::optional<Date> day_at(const Row& row, std::size_t i) const {
    const CellDate* date = sample_.columns[i].has_days ? plan_.dates.read(row.text_at(i)) : nullptr;
    if (date == nullptr) {
      return std::nullopt;
    }
    const FieldOrder order = plan_.columns[i].order;
    const bool fits = order != FieldOrder::unstated && date->fits[index_of(order)];
    return fits ? date->days[index_of(order)] : date->some_day();
  }

  [[nodiscard]] bool has_date(const Row& row) const {
    for (std::size_t i = 0; i < sample_.columns.size(); ++i) {
      if (day_at(row, i)) {
        return true;
      }
    }
    return false;
  }

  void add_values(const Row& row) {
    for (std::size_t i = 0; i < std::min(row.reach, sample_.columns.size()); ++i) {
      if (!is_empty_cell(row.cells[i].text)) {
        sample_.columns[i].values.add(row.cells[i]);
      }
    }
  }

  void add(const Row& row) {
    const std::size_t width = sample_.columns.size();
    bool has_money = false;
    for (std::size_t i = 0; i < width; ++i) {
      SampleCell& cell = sample_.cells[(sample_.rows - 1) * width + i];
      if (!is_empty_cell(row.text_at(i))) {
        add_cell(row.cells[i], sample_.columns[i], counts_[i], cell);
      }
      cell.side = i == hints_.sides_column() ? hints_.side_of(row.cell_at(i)) : cell.side;
      has_money = has_money || (cell.money.is_there && !sample_.columns[i].has_days &&
                                !sample_.columns[i].heading.has(Meaning::aside));
    }
    for (std::size_t i = 0; i < width; ++i) {
      if (const std::optional<Date> day = day_at(row, i)) {
        Profile& profile = sample_.columns[i];
        profile.dated += static_cast<std::size_t>(has_money);
        profile.varies = profile.varies || *day != counts_[i].first_day.value_or(*day);
        counts_[i].first_day = counts_[i].first_day.value_or(*day);
      }
    }
    const std::size_t days =
        hints_.column_of(Kind::day).value_or(plan_.layout.date_column.value_or(0));
    if (const std::optional<Date> day = days < width ? day_at(row, days) : std::nullopt) {
      sample_.rises += static_cast<std::size_t>(*day > last_day_.value_or(*day));
      sample_.falls += static_cast<std::size_t>(*day < last_day_.value_or(*day));
      last_day_ = day;
    }
  }

  static void add_cell(const Cell& text, Profile& profile, Counts& counts, SampleCell& cell) {
    const bool may_be_sides = counts.sides == counts.filled++;
    if (const std::optional<CellAmount> amount = read_cell_money(text.text, profile.mark)) {
      cell.money = money_of(amount);
      ++counts.numbers;
      counts.codes += static_cast<std::size_t>(amount->is_code);
      counts.like_money += static_cast<std::size_t>(amount->numeral >= Numeral::whole ||
                                                    amount->exact.coefficient < 0);
      profile.negatives += static_cast<std::size_t>(amount->exact.coefficient < 0);
      profile.positives += static_cast<std::size_t>(amount->exact.coefficient > 0);
      profile.has_cr_or_dr = profile.has_cr_or_dr || amount->has_side;
    } else if (may_be_sides) {
      cell.side = side_of(text.text);
      counts.sides += static_cast<std::size_t>(cell.side != 0);
    }
  }

  static void finish_profile(Profile& profile, const Counts& counts, const Evidence& evidence,
                             const Column& column) {
    // A lone C may as well mean cleared.
    const bool is_one_letter =
        profile.values.values().size() == 1 && profile.values.values()[0].text.size() == 1 &&
        !profile.heading.has(Meaning::money_in) && !profile.heading.has(Meaning::money_out);
    profile.has_sides = counts.sides != 0 && counts.sides == counts.filled && !is_one_letter &&
                        !profile.is_ignored && !profile.heading.has(Meaning::state);

    const AmountEvidence& amounts = evidence.amounts;
    const bool has_numbers = counts.filled != 0
                                 ? 2 * counts.numbers >= counts.filled
                                 : evidence.is_most(amounts.count + amounts.with_side);
    const bool is_like_money = counts.like_money > counts.codes ||
                               2 * amounts.count_of(Numeral::fraction) > evidence.filled;
    if (evidence.filled == 0 || (counts.filled == 0 && !has_numbers)) {
      profile.numbers = Numbers::blank;
    } else if (has_numbers && !profile.has_days) {
      profile.numbers = is_like_money && !column.is_stated_text ? Numbers::money : Numbers::whole;
    }
  }

  const Plan& plan_;
  const Hints& hints_;
  Sample& sample_;
  List<Counts> counts_;
  std::optional<Date> last_day_;
};

}  // namespace

bool Sample::are_never_both_filled(std::size_t a, std::size_t b) const {
  for (std::size_t row = 0; row < rows; ++row) {
    if (at(row, a).money.amount.coefficient != 0 && at(row, b).money.amount.coefficient != 0) {
      return false;
    }
  }
  return true;
}

Status take_sample(const Plan& plan, const Hints& hints, Sample& sample) {
  return Sampler(plan, hints, sample).run();
}

std::optional<Label> label_of(const Row& row, std::span<const Profile> columns) {
  for (std::size_t i = 0; i < std::min(row.reach, columns.size()); ++i) {
    const std::string_view text = row.cells[i].text;
    if (!text.empty() && is_letter(text.front()) && !columns[i].is_ignored) {
      if (const std::optional<Meaning> meaning = balance_named_by(text)) {
        return Label{*meaning, i};
      }
    }
  }
  return std::nullopt;
}

}  // namespace reckon::importer
