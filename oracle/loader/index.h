// The index of the standard library: every item as a piece of text of its own, under a key. The
// build makes it (see oracle/indexer), so a check finds and parses only the items that it names.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace fieldspec::loader {

// A module is written as its path from the root, such as `iter::adapters`. The root's is empty.
//
// | Key                    | Text                                                      |
// |------------------------|-----------------------------------------------------------|
// | `name MODULE NAME`     | An item, or one import. A glob has the empty name.        |
// | `impl TRAIT HEAD`      | An impl of a trait, or a type with the derive that makes it |
// | `inherent HEAD MEMBER` | An inherent impl with that one member                     |
// | `crate HEAD MEMBER`    | `alloc` or `std`, for a member that `core` does not give  |
// | `member NAME`          | The name of a trait of the module that has such a member  |
// | `lang NAME`            | The name of the item of the module that is or holds it    |
struct Record {
  std::string_view key;
  std::string_view module;
  std::string_view text;
};

// Where the three parts of a record start in the index's text. Each ends where the next starts.
struct RecordOffsets {
  std::uint32_t key;
  std::uint32_t module;
  std::uint32_t text;
};

class Index {
 public:
  // The numbers of some records.
  struct Range {
    std::size_t first;
    std::size_t last;  // One past the end.
  };

  // The records are sorted by key. The last offsets only mark the end.
  Index(std::string_view text, std::span<const RecordOffsets> offsets)
      : text_(text), offsets_(offsets) {}

  [[nodiscard]] std::size_t size() const { return offsets_.size() - 1; }
  [[nodiscard]] Record operator[](std::size_t number) const;
  // Those with this key, or whose key starts with it.
  [[nodiscard]] Range find(std::string_view key, bool is_prefix = false) const;

 private:
  std::string_view text_;
  std::span<const RecordOffsets> offsets_;
};

// The one that is compiled into the program.
Index built_in_index();

}  // namespace fieldspec::loader
