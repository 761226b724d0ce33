// What an import must know of a table that SQLite tells only in the text of its CREATE statement.
#pragma once

#include <string_view>

namespace reckon::functions {

// Whether it defines a table or an index that may call that function. SQLite keeps a view or a
// trigger from calling an import, but some versions let a CHECK or a generated column do it.
bool may_call(std::string_view sql, std::string_view function);

bool has_conflict_clause(std::string_view sql);

bool is_strict(std::string_view sql);

}  // namespace reckon::functions
