#include "runner/rewriting/harm.h"

#include <fmt/format.h>

#include <array>
#include <map>

namespace fieldspec {

// Baselines hold these.
std::string_view to_string(Harm::Kind kind) {
  constexpr std::array<std::string_view, 13> kPhrases{"drops a default",
                                                      "drops the `..` of a literal",
                                                      "changes a default",
                                                      "adds a default",
                                                      "changes a visibility",
                                                      "removes a public item",
                                                      "changes a public type or signature",
                                                      "writes what cannot be parsed",
                                                      "changes whether the program compiles",
                                                      "changes a constant, function or macro",
                                                      "changes what the program does",
                                                      "fails to answer",
                                                      "writes what cannot be judged"};
  static_assert(kPhrases.size() == static_cast<std::size_t>(Harm::Kind::kUndecided) + 1);
  return kPhrases.at(static_cast<std::size_t>(kind));
}

std::string extent_of(const Harms& harms) {
  std::map<Harm::Kind, int> counts;
  for (const Harm& harm : harms) ++counts[harm.kind];
  std::string text;
  for (const auto& [kind, count] : counts) {
    text += fmt::format("{}{}{}", text.empty() ? "" : ", ", to_string(kind),
                        count > 1 ? fmt::format(" ({})", count) : "");
  }
  return text;
}

}  // namespace fieldspec
