// The names of rules in the conventions of the Rust Reference.
#pragma once

#include <string>
#include <string_view>

namespace fieldspec {

// What stands in `r[…]` above a rule in `rules --format reference`, and after `//@ reference:` in
// a test of it. The Reference names a chapter by its subject, so RFC 3681's rules take the name of
// the feature: `rfc3681.rest.privacy` is `default-field-values.rest.privacy`. A proposal's name
// alone gives the id of its chapter.
inline std::string reference_id(std::string_view rule_id) {
  constexpr std::string_view kProposal = "rfc3681";
  if (rule_id.substr(0, rule_id.find('.')) != kProposal) return std::string(rule_id);
  return "default-field-values" + std::string(rule_id.substr(kProposal.size()));
}

}  // namespace fieldspec
