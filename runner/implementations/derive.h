// A crate of derive or attribute macros. Where a macro works on a type without its defaults, it
// must work with them in place, and leave the program's output as it was.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "runner/implementations/cargo.h"

namespace fieldspec {

struct DeriveCrate {
  CargoDependency dependency;
  std::vector<std::string> derives = {};  // Paths, such as `serde::Serialize`.
  // Attribute macros, or what the derives need: on the type, on each variant and on each field. The
  // first go on a struct or an enum alike; the second only on a struct.
  std::vector<std::string> attributes = {};
  std::vector<std::string> struct_attributes = {};
  std::vector<std::string> variant_attributes = {};
  std::vector<std::string> field_attributes = {};
  std::string construct = {};  // An expression that builds `{type}` with nothing supplied.
};

// Builds the crate. Throws MissingError.
std::unique_ptr<Implementation> open_derive(const DeriveCrate& crate, const Selector& selector,
                                            const Bounds& bounds);

}  // namespace fieldspec
