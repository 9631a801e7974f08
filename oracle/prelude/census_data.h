// Look-ups in census.txt, which is sorted so that nothing need be read beforehand.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "oracle/types/ty.h"

namespace fieldspec::prelude {

// What the census says of one name.
struct Listing {
  bool takes_self;
  bool is_const;
  bool is_unstable;
};

// The lines that start with `prefix`.
std::string_view census_lines(std::string_view prefix);

// The names on the line of this kind and key, or nothing if there is no such line.
std::optional<std::string_view> census_names(std::string_view kind, std::string_view key);
std::optional<Listing> find_listing(std::string_view names, std::string_view name);
// A word of such a line, without the marks after it.
std::string_view bare_name(std::string_view word);

// The path by which the real library knows an item, without the crate.
std::string census_key(const Def& def);
// What a pattern for the type starts with. Empty for a type that the census cannot name.
std::string census_head(types::Ty type);
// The key under which the type's inherent members are listed.
std::string methods_key(types::Ty type);

// Whether inference may yet make the type into another.
bool is_undecided(types::Ty type);

// Whether the patterns of an impl, which spaces separate, could fit `args`.
bool may_fit(std::string_view patterns, types::Args args);
// Whether they are the header of an impl with these arguments.
bool describes(std::string_view patterns, types::Args args);

}  // namespace fieldspec::prelude
