// Makes an import all or nothing, inside its caller's transaction if there is one.
//
// After an interrupt or a lack of memory nothing more can be prepared, so all is prepared first.
// After an interrupt ROLLBACK fails too, but a write that is interrupted rolls back by itself.
#pragma once

#include "sqlite/import/statement.hpp"

namespace reckon::sqlite {

class Savepoint {
 public:
  explicit Savepoint(Connection& connection)
      : connection_(connection),
        release_(connection),
        roll_back_to_(connection),
        roll_back_(connection),
        any_write_(connection) {}

  // If this fails, there is nothing to undo.
  Status open();

  // Keeps the writes if they went well, and otherwise undoes them.
  Status close(Status writes);

 private:
  Connection& connection_;
  Statement release_;
  Statement roll_back_to_;
  Statement roll_back_;
  Statement any_write_;  // one that no change of the schema makes stale
};

}  // namespace reckon::sqlite
