// A step of the build. It reads the standard library's files (oracle/library) with the oracle's own
// parser, and writes the index (oracle/loader/index.h) from which a check loads what it names.
//
//   fieldspec_indexer LIBRARY OUTPUT.cpp    writes the index
//   fieldspec_indexer LIBRARY --check       holds the model to the declarations
#include <fmt/format.h>

#include <cstdio>
#include <fstream>
#include <stdexcept>

#include "oracle/base/large_stack.h"
#include "oracle/indexer/check.h"

// This program is linked with the oracle before there is an index.
fieldspec::loader::Index fieldspec::loader::built_in_index() {
  throw std::logic_error("the indexer has no index of its own");
}

namespace fieldspec::indexer {
namespace {

void write_whole(const std::filesystem::path& file, const std::string& text) {
  const std::filesystem::path draft = file.string() + ".new";
  std::ofstream stream(draft, std::ios::binary);
  stream << text;
  stream.close();
  if (!stream) throw std::runtime_error(draft.string() + ": cannot be written");
  std::filesystem::rename(draft, file);
}

bool index_library(const std::filesystem::path& folder, std::string_view output) {
  const std::string lists_text = read_text(folder / "lists.txt");
  const Lists lists(lists_text);
  IndexBuilder empty;
  LibraryWorld reading(empty.index());
  const std::vector<Entry> model = read_entries(reading.world, folder / "model", lists);
  const std::vector<Entry> declared = read_entries(reading.world, folder / "declarations", lists);
  Merged merged = merge(model, declared);
  if (output != "--check") {
    write_whole(output, merged.index.source_code());
    return true;
  }
  const std::vector<std::string> faults = check_library(merged, declared);
  for (const std::string& fault : faults) fmt::print("{}\n", fault);
  fmt::print("{} entries of the model, {} declarations, {} faults\n", model.size(), declared.size(),
             faults.size());
  return faults.empty();
}

}  // namespace
}  // namespace fieldspec::indexer

int main(int argc, char** argv) {
  if (argc != 3) {
    std::fputs("usage: fieldspec_indexer LIBRARY (OUTPUT.cpp | --check)\n", stderr);
    return 2;
  }
  bool is_done = false;
  try {
    fieldspec::run_on_large_stack(
        [&] { is_done = fieldspec::indexer::index_library(argv[1], argv[2]); });
  } catch (const fieldspec::Unsupported& gap) {
    fmt::print(stderr, "fieldspec_indexer: {}\n", gap.construct);
  } catch (const std::exception& error) {
    fmt::print(stderr, "fieldspec_indexer: {}\n", error.what());
  }
  return is_done ? 0 : 1;
}
