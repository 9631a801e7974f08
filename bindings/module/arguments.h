// Python's arguments as our values.
#pragma once

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>
#include <pybind11/stl/filesystem.h>

#include <filesystem>
#include <optional>
#include <string>

#include "oracle/rule.h"
#include "runner/cases/dialect.h"

namespace fieldspec::python {

using Path = std::filesystem::path;
using OptionalText = std::optional<std::string>;

// Leaves the target as it is if the key is absent or None.
template <class T>
void take(const pybind11::dict& given, const char* key, T& target) {
  if (given.contains(key) && !given[key].is_none()) target = given[key].cast<T>();
}

inline std::optional<Spec> optional_spec(const OptionalText& name) {
  return name ? std::optional(Spec::parse(*name)) : std::nullopt;
}

inline std::optional<Dialect> optional_dialect(const OptionalText& name) {
  return name ? std::optional(parse_dialect(*name)) : std::nullopt;
}

}  // namespace fieldspec::python
