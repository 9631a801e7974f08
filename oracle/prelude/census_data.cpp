#include "oracle/prelude/census_data.h"

#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "oracle/base/crate.h"
#include "oracle/prelude/files.h"
#include "oracle/prelude/outline.h"
#include "oracle/resolve/def.h"
#include "oracle/types/inference.h"
#include "oracle/types/queries.h"

namespace fieldspec::prelude {
namespace {

using types::Ty;
using types::TyKind;

// The start of the first line of which `is_before` is false.
template <class IsBefore>
std::size_t first_line_after(std::string_view text, IsBefore is_before) {
  // Lines are long, and it is far quicker to find the end of one than its start.
  const auto line_from = [&](std::size_t at) { return at == 0 ? 0 : text.find('\n', at - 1) + 1; };
  std::size_t low = 0;
  std::size_t high = text.size();
  while (low < high) {
    const std::size_t middle = low + (high - low) / 2;
    const std::size_t start = line_from(middle);
    if (start < text.size() && is_before(text.substr(start))) {
      low = start + 1;
    } else {
      high = middle;
    }
  }
  return line_from(low);
}

std::string head_of_dyn(Ty type) {
  std::vector<std::string_view> names;
  for (const Ty bound : type->args.subspan(1)) {
    if (bound->def->kind != DefKind::kTrait) continue;
    if (!bound->def->crate->is_prelude) return {};
    names.push_back(bound->def->name.text());
  }
  std::ranges::sort(names);
  return fmt::format("dyn+{}", fmt::join(names, "+"));
}

// Compares patterns with types as it reads them.
class Matcher {
 public:
  Matcher(std::string_view patterns, bool is_exact) : rest_(patterns), is_exact_(is_exact) {}

  // The documentation leaves out arguments that have their defaults, so either list may be longer.
  bool match_all(types::Args types) {
    for (const Ty type : types) {
      if (type->is_region() || rest_.empty() || rest_.front() == '>') continue;
      if (!match(type)) return false;
    }
    while (!rest_.empty() && rest_.front() != '>') skip();
    return true;
  }

 private:
  bool match(Ty type) {
    const std::string_view head = rest_.substr(0, rest_.find_first_of("<>, "));
    if (head == "_" || is_undecided(type)) {
      skip();
      return is_exact_ ? head == "_" && type->is(TyKind::kParam) : may_become(type, head);
    }
    if (head != census_head(type)) return false;
    rest_.remove_prefix(head.size());
    if (head == "fn" && is_exact_) return false;
    if (type->is(TyKind::kTuple) && count_arguments() != type->args.size()) return false;
    if (take_prefix(rest_, "<") && !(match_all(type->args) && take_prefix(rest_, ">")))
      return false;
    skip_separator();
    return true;
  }

  static bool may_become(Ty type, std::string_view head) {
    return head == "_" || !type->is(TyKind::kVar) || variable_may_have_head(type, head);
  }

  [[nodiscard]] std::size_t count_arguments() const {
    Matcher ahead = *this;
    std::size_t count = 0;
    if (!take_prefix(ahead.rest_, "<")) return 0;
    for (; ahead.rest_.front() != '>'; ++count) ahead.skip();
    return count;
  }

  void skip() {
    for (int depth = 0; !rest_.empty(); rest_.remove_prefix(1)) {
      const char c = rest_.front();
      if (depth == 0 && (c == '>' || c == ',' || c == ' ')) break;
      depth += static_cast<int>(c == '<') - static_cast<int>(c == '>');
    }
    skip_separator();
  }

  void skip_separator() {
    if (!take_prefix(rest_, ",")) take_prefix(rest_, " ");
  }

  std::string_view rest_;
  bool is_exact_;
};

}  // namespace

std::string_view census_lines(std::string_view prefix) {
  std::string_view text = embedded_file("census.txt");
  const auto order = [&](std::string_view line) { return line.compare(0, prefix.size(), prefix); };
  text.remove_prefix(
      first_line_after(text, [&](std::string_view line) { return order(line) < 0; }));
  return text.substr(
      0, first_line_after(text, [&](std::string_view line) { return order(line) == 0; }));
}

std::optional<std::string_view> census_names(std::string_view kind, std::string_view key) {
  const std::string prefix = fmt::format("{} {} ", kind, key);
  std::string_view line = census_lines(prefix);
  if (!take_prefix(line, prefix)) return std::nullopt;
  return take_until(line, "\n");
}

std::string_view bare_name(std::string_view word) {
  while (word.ends_with('.') || word.ends_with('!') || word.ends_with('?')) word.remove_suffix(1);
  return word;
}

std::optional<Listing> find_listing(std::string_view names, std::string_view name) {
  std::optional<Listing> found;
  for (std::size_t at = names.find(name); at != std::string_view::npos;
       at = names.find(name, at + 1)) {
    const std::string_view word = names.substr(at, names.find(' ', at) - at);
    if ((at > 0 && names[at - 1] != ' ') || bare_name(word) != name) continue;
    const auto has = [&](char mark) { return word.find(mark) != std::string_view::npos; };
    // Impls for different arguments may share a name. The listing is then the most that any offers.
    const Listing before = found.value_or(Listing{false, false, true});
    found = {before.takes_self || has('.'), before.is_const || has('!'),
             before.is_unstable && has('?')};
  }
  return found;
}

std::string census_key(const Def& def) {
  if (def.parent == nullptr) return "std";
  std::string key(def.name.text());
  for (const Def* module = def.parent; module->parent != nullptr; module = module->parent) {
    if (module->visible_in == nullptr) key.insert(0, "::").insert(0, module->name.text());
  }
  return key;
}

std::string census_head(Ty type) {
  switch (type->kind) {
    case TyKind::kAdt:
      return type->def->crate->is_prelude ? census_key(*type->def) : "";
    case TyKind::kRef:
      return type->flag ? "&mut" : "&";
    case TyKind::kPointer:
      return type->flag ? "*mut" : "*";
    case TyKind::kTuple:
      return "()";
    case TyKind::kDyn:
      return head_of_dyn(type);
    case TyKind::kConstValue:
      return fmt::format("{}", type->value);
    default:
      return std::string(head_of_type(type) == "?" ? "" : head_of_type(type));
  }
}

std::string methods_key(Ty type) {
  if (type->is(TyKind::kPointer)) return "*";
  if (!type->is(TyKind::kDyn)) return census_head(type);
  const Ty principal = types::principal_of(type);
  if (principal == nullptr || !principal->def->crate->is_prelude) return {};
  return fmt::format("dyn+{}", principal->def->name.text());
}

bool is_undecided(Ty type) {
  return type->is(TyKind::kVar) || type->is(TyKind::kError) ||
         (type->is(TyKind::kProjection) && type->has(types::Term::kVars));
}

bool may_fit(std::string_view patterns, types::Args args) {
  return Matcher(patterns, false).match_all(args);
}

bool describes(std::string_view patterns, types::Args args) {
  return Matcher(patterns, true).match_all(args);
}

}  // namespace fieldspec::prelude
