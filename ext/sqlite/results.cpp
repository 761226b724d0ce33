#include "sqlite/results.hpp"

namespace reckon::sqlite {
namespace {

template <class T>
void set_written(sqlite3_context* context, const T& value) {
  TextBuffer<max_text_size> out;
  out << value;
  set_result(context, out.text());
}

}  // namespace

void set_result(sqlite3_context* context, const Decimal& number) { set_written(context, number); }

void set_result(sqlite3_context* context, const Type& type) { set_written(context, type); }

void set_result(sqlite3_context* context, const Literal& literal) { set_written(context, literal); }

void set_result(sqlite3_context* context, const Value& value) {
  if (const auto* integer = value.as<std::int64_t>()) {
    set_result(context, *integer);
  } else if (const auto* real = value.as<double>()) {
    set_result(context, *real);
  } else {
    set_written(context, value);
  }
}

}  // namespace reckon::sqlite
