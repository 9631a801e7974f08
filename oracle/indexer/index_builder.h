// An index that is still being made, and a world that reads it.
#pragma once

#include <string>
#include <vector>

#include "oracle/base/context.h"
#include "oracle/base/world.h"
#include "oracle/indexer/entries.h"
#include "oracle/loader/loader.h"
#include "oracle/specs/hooks.h"

namespace fieldspec::indexer {

class IndexBuilder {
 public:
  void add(std::string key, std::string module, std::string text);
  // The records of an item or an import.
  void add_named(const Entry& entry);

  // Valid until the next call.
  loader::Index index();
  // A C++ file that defines loader::built_in_index.
  std::string source_code();

 private:
  struct Record {
    std::string key;
    std::string module;
    std::string text;
  };

  std::vector<Record> records_;
  std::string text_;
  std::vector<loader::RecordOffsets> offsets_;
};

// A world with no program in it. Make and use it within `run_on_large_stack`.
class LibraryWorld {
 public:
  explicit LibraryWorld(loader::Index index);

  World world;
  loader::Loader* loader = nullptr;

 private:
  Spec spec_;
  Hooks hooks_;
  Context context_;
};

}  // namespace fieldspec::indexer
