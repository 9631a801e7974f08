// What a crate declares, in a form that no mere respelling changes. Two lists show what a tool that
// rewrote the crate has done to it. This is no part of the released interface.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "oracle/program.h"
#include "oracle/rule.h"

namespace fieldspec {

struct Declaration {
  enum class Kind : std::uint8_t {
    kModule,
    kType,
    kVariant,
    kField,
    kFunction,
    kConstant,  // Or a static.
    kTraitImpl,
    kParameter,  // A generic one.
    kOther,      // A trait, an alias, a macro or an import that is not private.
  };

  Kind kind = Kind::kOther;
  std::string owner = {};  // The path of what it is in: `desk::Pen`.
  std::string name = {};
  int line = 0;
  // `pub`, `pub(crate)`, `pub(in crate::desk)` or `private`, however it was written.
  std::string visibility = {};
  bool is_non_exhaustive = false;
  bool is_exported = false;     // It is `pub` in a library, and so is all around it.
  bool is_conditional = false;  // It, or something around it, has a `cfg`.
  // A field's default as tokens, with each literal in one spelling and no needless delimiter.
  std::optional<std::string> default_code = {};
  std::string type = {};  // Of a field or a function, once it is checked.
  // What a default or a constant evaluates to. What a function returns and prints, if it is `main`,
  // is public in a library, or builds a type with defaults. Generic code is instantiated, and a
  // function is called, with a few fixed arguments. Absent where the oracle cannot do that. For an
  // exported macro it is the tokens of its rules.
  std::optional<std::string> value = {};

  [[nodiscard]] std::string path() const { return owner.empty() ? name : owner + "::" + name; }
};

// Those of each file as it is written: with no `cfg` applied, no macro expanded and no value. The
// crate need not be valid. Absent if its root cannot be parsed. See also `Oracle::declarations`.
std::optional<std::vector<Declaration>> written_declarations(const CrateSource& crate,
                                                             const Spec& spec);

}  // namespace fieldspec
