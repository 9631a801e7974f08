// The places in a program at which an editor is asked what it would do.
#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "runner/implementations/outline.h"

namespace fieldspec {

struct EditSite {
  Outline::Range selection;   // Empty for a cursor.
  std::string new_name = {};  // If a name starts there: another, in the same style.
};

// What the feature touches in a program: its types with defaults and its literals with a bare `..`.
// The same program in stable Rust has the same names, and so the same sites.
class EditSites {
 public:
  // Each file's text must have been decoded.
  void add_names_of(const CrateSource& crate, const Spec& spec);

  [[nodiscard]] bool is_empty() const { return touched_.empty(); }

  // Those types, with their derives, variants, fields and defaults, and their literals. In stable
  // Rust the defaults have become constants, so with `has_constants` those are sites too.
  [[nodiscard]] std::vector<EditSite> in(const std::string& text, const CrateSource& crate,
                                         const Spec& spec, bool has_constants) const;

  // The title of an action, with `_` for each name of the program's that it quotes.
  [[nodiscard]] std::string without_names(std::string_view title) const;

 private:
  std::set<std::string, std::less<>> touched_;
  std::set<std::string, std::less<>> declared_;
};

}  // namespace fieldspec
