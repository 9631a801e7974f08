// Cuts the files of the library into entries: pieces of text that can each be parsed alone.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

#include "oracle/indexer/templates.h"
#include "oracle/resolve/scope.h"

namespace fieldspec {
class World;
}

namespace fieldspec::indexer {

// A member of a trait, or a variant of an enum.
struct Member {
  std::string name;
  std::string text;
  bool is_value;  // A function or a constant.
};

struct Entry {
  enum class Kind : std::uint8_t {
    kItem,       // A module has none of its items in it.
    kImport,     // One leaf of a `use`.
    kTraitImpl,  // As written, or a type with one derive.
    kInherent,   // An inherent impl with one of its members.
  };
  Kind kind;
  std::string place;  // The file and line, for errors.
  std::string module;
  std::string text;
  std::string name = {};  // That it binds, or of the member. Empty for a glob.
  resolve::Space space = resolve::Space::kType;
  std::string header = {};  // An impl with no members.
  bool is_offered = false;  // It is `pub`, and neither unstable nor unmodelled.
  bool is_trait = false;
  std::vector<Member> members = {};
  std::vector<std::string> lang_names = {};  // Its own, and its members'.
  // Attributes that say what the real library has. The model's entry takes them over.
  std::string facts = {};
  std::string needs = {};  // `alloc` or `std`, for an inherent member that `core` lacks.
};

// Those of `lib.rs` in the folder, and of its modules. Throws std::runtime_error at an error.
std::vector<Entry> read_entries(World& world, const std::filesystem::path& folder,
                                const Lists& lists);

std::string read_text(const std::filesystem::path& file);

}  // namespace fieldspec::indexer
