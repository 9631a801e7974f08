// Cuts the impls out of a file of the library by its layout alone, which is far faster than lexing.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "oracle/types/ty.h"

namespace fieldspec::prelude {

// An impl as written, or one trait of a `derive`.
struct Cutting {
  int line;
  std::string_view attributes;
  std::string_view text;   // The impl, or the type that derives.
  std::string_view trait;  // With its arguments. Empty for an inherent impl.
  std::string_view self_type;
  bool is_derived;
};

struct Outline {
  // The file without them, with its lines where they were. A module of another file is left empty.
  std::string rest;
  std::vector<Cutting> cuttings;
};

Outline outline_of(std::string_view file);

// The last name of a path, without its arguments.
std::string_view last_name(std::string_view path);

// A head is what a type starts with: its name, or `&`, `*`, `(`, `[]`, `[;]`, `fn` or `dyn`. It is
// empty for what may be any type, such as a parameter, whose name has one letter.
std::string_view head_of_text(std::string_view type);
std::string_view head_of_type(types::Ty type);
bool variable_may_have_head(types::Ty variable, std::string_view head);

}  // namespace fieldspec::prelude
