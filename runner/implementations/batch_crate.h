// Many programs as modules of one crate, each in a file of its own so that no line moves.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "runner/implementations/implementation.h"

namespace fieldspec {

// The crate runs the modules whose numbers this variable lists. If they are several, it prints the
// mark and the exit code after each.
inline constexpr const char* kChoiceVariable = "FIELDSPEC_MODULE";
inline constexpr std::string_view kEndMark = "\001fieldspec ";

bool fits_in_module(const CrateSource& crate);
std::string module_file(std::size_t number);

class BatchCrate {
 public:
  using Modules = std::map<std::string, std::size_t>;  // The number of each, by its file.

  // Gives the text of the program's module. They are numbered from 0.
  std::string add_module(const Request& request);
  // The root of a crate that has just these of them.
  [[nodiscard]] std::string root_text(const Modules& modules) const;

 private:
  std::vector<std::string_view> entries_;  // The function by which each module is run.
  std::map<std::string_view, std::size_t> common_items_;  // Each gets a numbered module of its own.
};

}  // namespace fieldspec
