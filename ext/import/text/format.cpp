#include "import/text/format.hpp"

#include <array>

#include "read/scanner.hpp"

namespace reckon::importer {
namespace {

// A bare < is not enough, since some headers are written as <DATE>,<CLOSE>.
constexpr std::array<Keyword<const char*>, 21> formats{{
    {"PK\x03\x04", "a workbook or a ZIP archive"},
    {"\xD0\xCF\x11\xE0", "an Excel workbook"},
    {"\x1F\x8B", "a gzip archive"},
    {"7z\xBC\xAF", "a 7-Zip archive"},
    {"Rar!\x1A", "a RAR archive"},
    {"%PDF-", "a PDF"},
    {"SQLite format 3", "a SQLite database"},
    {"OFXHEADER", "OFX"},
    {"<OFX>", "OFX"},
    {"<?xml", "XML"},
    {"<Document xmlns", "XML"},
    {"<!DOCTYPE", "HTML"},
    {"<html", "HTML"},
    {"<head>", "HTML"},
    {"<meta ", "HTML"},
    {"<table", "HTML"},
    {"!Type:", "QIF"},
    {":20:", "MT940"},
    {"{1:F", "MT940"},
    {"{\"", "JSON"},
    {"[{", "JSON"},
}};

}  // namespace

Status refuse_other_formats(std::string_view content, Refusal& refuse) {
  Scanner start(content);
  start.take_spaces();
  const bool has_ofx_header = head(start.rest(), 200).find("<?OFX") != std::string_view::npos;
  for (const auto& [signature, name] : formats) {
    if (Scanner(start).take(signature)) {
      return refuse("the file is {}, not CSV: download, save or unpack it as CSV",
                    has_ofx_header ? "OFX" : name);
    }
  }
  return success;
}

}  // namespace reckon::importer
