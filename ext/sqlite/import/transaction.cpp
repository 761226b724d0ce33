#include "sqlite/import/transaction.hpp"

namespace reckon::sqlite {

Status Transaction::check_journal(const char* pragma) {
  Statement query(connection_);
  RECKON_CHECK(query.prepare(pragma));
  return query.for_each_row([&]() -> Status {
    RECKON_TRY(mode, query.text(0));
    return mode != "off" ? Status(success)
                         : connection_.refuse(
                               "with journal_mode=OFF a failed import could not be undone: run "
                               "PRAGMA journal_mode=MEMORY, which is about as quick");
  });
}

Status Transaction::open() {
  RECKON_CHECK(check_journal("PRAGMA main.journal_mode"));
  RECKON_CHECK(check_journal("PRAGMA temp.journal_mode"));
  RECKON_CHECK(begin_.prepare("BEGIN IMMEDIATE"));
  RECKON_CHECK(commit_.prepare("COMMIT"));
  RECKON_CHECK(roll_back_.prepare("ROLLBACK"));
  RECKON_CHECK(savepoint_.prepare("SAVEPOINT reckon_import"));
  RECKON_CHECK(release_.prepare("RELEASE reckon_import"));
  RECKON_CHECK(roll_back_to_.prepare("ROLLBACK TO reckon_import"));
  last_rowid_ = sqlite3_last_insert_rowid(connection_.db);

  // Unlike BEGIN, this is refused beside a statement that writes, which a ROLLBACK would undo.
  int status = savepoint_.run();
  if ((status & 0xFF) == SQLITE_BUSY) {
    return connection_.refuse(
        "it cannot run while a statement that writes is in progress: call it from a plain SELECT");
  }
  status = status == SQLITE_OK ? release_.run() : status;
  status = status == SQLITE_OK ? begin_.run() : status;
  is_own_ = status != SQLITE_ERROR;  // which is how BEGIN fails inside a transaction
  status = is_own_ ? status : savepoint_.run();
  if (status == SQLITE_OK) {
    return success;
  }
  const Error failure = connection_.failure(status);
  // A progress handler may report an interrupt although the statement has done its work.
  if (status == SQLITE_INTERRUPT || failure.fault == Fault::no_memory) {
    roll_back_all();
  }
  return failure;
}

Status Transaction::close(Status writes) {
  const int status = writes ? (is_own_ ? commit_ : release_).run() : SQLITE_OK;
  const Status outcome = status == SQLITE_OK ? writes : connection_.failure(status);
  if (outcome) {
    return outcome;
  }
  // To roll back part of a transaction takes memory.
  if (is_own_ || outcome.fault() == Fault::no_memory || roll_back_to_.run() != SQLITE_OK ||
      release_.run() != SQLITE_OK) {
    roll_back_all();
  }
  sqlite3_set_last_insert_rowid(connection_.db, last_rowid_);
  return outcome;
}

void Transaction::roll_back_all() {
  if (roll_back_.run() == SQLITE_INTERRUPT) {
    begin_.run();
    roll_back_.run();  // The first may have worked after all, and that write has then begun anew.
  }
}

}  // namespace reckon::sqlite
