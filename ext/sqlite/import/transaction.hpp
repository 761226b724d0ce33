// Makes an import all or nothing: by a transaction of its own, or by a savepoint in its caller's.
//
// After an interrupt or a lack of memory nothing more can be prepared, so all is prepared first.
// After an interrupt ROLLBACK fails too, but a write that is interrupted rolls back by itself.
#pragma once

#include "sqlite/import/statement.hpp"

namespace reckon::sqlite {

class Transaction {
 public:
  explicit Transaction(Connection& connection) : connection_(connection) {}

  // Waits for the lock to write. If this fails, there is nothing to undo.
  Status open();

  // Keeps the writes if they went well, and otherwise undoes them.
  Status close(Status writes);

 private:
  Status check_journal(const char* pragma);
  void roll_back_all();

  Connection& connection_;
  Statement begin_{connection_};
  Statement commit_{connection_};
  Statement roll_back_{connection_};
  Statement savepoint_{connection_};
  Statement release_{connection_};
  Statement roll_back_to_{connection_};
  bool is_own_ = false;
  sqlite3_int64 last_rowid_ = 0;
};

}  // namespace reckon::sqlite
