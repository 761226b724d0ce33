#include "functions/import/import_call.hpp"

#include "read/scanner.hpp"

namespace reckon::functions {
namespace {

constexpr const char* usage = "('bank', readfile('bank.csv'))";

// A header alone may have no line end either, but it has a separator and no file's ending.
bool looks_like_path(std::string_view text) {
  constexpr std::size_t longest_ending = 5;
  const auto has_any = [text](std::string_view bytes) {
    return text.find_first_of(bytes) != std::string_view::npos;
  };
  const std::string_view ending = after(text, text.rfind('.') + 1);
  const bool has_ending = has_any(".") && !ending.empty() && ending.size() <= longest_ending &&
                          Scanner(ending).take_letters() == ending;
  return !has_any("\r\n") && (has_ending || (has_any("/\\") && !has_any(",;|\t")));
}

}  // namespace

Status ImportCall::add(Storage storage, std::string_view bytes, importer::Refusal& refuse) {
  if (storage == Storage::lost) {
    return no_memory();
  }
  if (++arguments == 1) {
    table = bytes;
    return storage == Storage::blob || bytes.empty() || !is_valid_text(bytes)
               ? refuse("the first argument must be a table's name, and not NULL, as in {}{}", name,
                        usage)
               : Status(success);
  }
  if (arguments > 2) {
    return importer::add_option(options, bytes, refuse);
  }
  content = {bytes, storage != Storage::blob};
  if (storage == Storage::null) {
    return refuse("the content is NULL, which readfile gives for a missing file: check the path");
  }
  if (content.is_text && (storage != Storage::text || looks_like_path(bytes))) {
    return refuse(
        "{} is not a file's content, and no file is ever opened: pass its bytes, as in {}{}",
        importer::Quoted{bytes}, name, usage);
  }
  return success;
}

Status ImportCall::check(importer::Refusal& refuse) const {
  return arguments >= 2
             ? Status(success)
             : refuse("give a table's name and a file's content, as in {}{}", name, usage);
}

}  // namespace reckon::functions
