#include "sqlite/import/savepoint.hpp"

namespace reckon::sqlite {

Status Savepoint::open() {
  Statement savepoint(connection_);
  RECKON_CHECK(savepoint.prepare("SAVEPOINT reckon_import"));
  RECKON_CHECK(release_.prepare("RELEASE reckon_import"));
  RECKON_CHECK(roll_back_to_.prepare("ROLLBACK TO reckon_import"));
  RECKON_CHECK(roll_back_.prepare("ROLLBACK"));
  RECKON_CHECK(any_write_.prepare("BEGIN IMMEDIATE"));
  const int status = savepoint.run();
  if ((status & 0xFF) == SQLITE_BUSY) {
    return connection_.refuse(
        "it cannot run while a statement that writes is in progress: call it from a plain SELECT");
  }
  // A progress handler may report an interrupt although the savepoint has been opened.
  if (status != SQLITE_OK && status != SQLITE_INTERRUPT) {
    return connection_.failure(status);
  }
  return status == SQLITE_OK ? success : close(connection_.failure(status));
}

Status Savepoint::close(Status writes) {
  const int status = writes ? release_.run() : SQLITE_OK;
  const Status outcome = status == SQLITE_OK ? writes : connection_.failure(status);
  // To roll back part of a transaction takes memory. And only the outermost savepoint can fail to
  // be released, when a reader blocks its commit.
  const bool is_closed =
      outcome || (outcome.fault() != Fault::no_memory && roll_back_to_.run() == SQLITE_OK &&
                  release_.run() == SQLITE_OK);
  if (!is_closed && roll_back_.run() == SQLITE_INTERRUPT) {
    any_write_.run();
    roll_back_.run();  // The first may have worked after all, and that write has then begun anew.
  }
  return outcome;
}

}  // namespace reckon::sqlite
