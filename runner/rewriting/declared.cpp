#include "runner/rewriting/declared.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>
#include <map>

#include "reports/text.h"

namespace fieldspec {
namespace {

constexpr std::size_t kValueShown = 160;

bool is_in_word(char letter) {
  const auto byte = static_cast<unsigned char>(letter);
  return std::isalnum(byte) != 0 || letter == '_' || byte >= 0x80;
}

// Takes a word, a quoted string or else one character off the front.
std::string_view take_piece(std::string_view& text) {
  std::size_t size = 1;
  if (text.front() == '"') {
    while (size < text.size() && text[size] != '"') size += text[size] == '\\' ? 2 : 1;
    size = std::min(size + 1, text.size());
  } else if (is_in_word(text.front())) {
    while (size < text.size() && is_in_word(text[size])) ++size;
  }
  const std::string_view piece = text.substr(0, size);
  text.remove_prefix(size);
  return piece;
}

// Takes the text up to the next unmatched closing bracket, with what is in any braces sorted.
std::string take_sorted(std::string_view& text, bool is_in_braces) {
  std::vector<std::string> parts(1);
  while (!text.empty() && !contains(")]}", text.substr(0, 1))) {
    const std::string_view piece = take_piece(text);
    if (piece == ",") {
      parts.emplace_back();
    } else if (piece != " ") {
      parts.back() += piece;
    }
    if (!contains("([{", piece)) continue;
    parts.back() += take_sorted(text, piece == "{");
    if (!text.empty()) parts.back() += take_piece(text);
  }
  if (is_in_braces) std::ranges::sort(parts);
  return fmt::format("{}", fmt::join(parts, ","));
}

bool differ_only_in_field_order(std::string_view before, std::string_view after) {
  return before.size() == after.size() && take_sorted(before, false) == take_sorted(after, false) &&
         before == after;
}

std::string without_digits(std::string_view text) {
  std::string rest(text);
  std::erase_if(rest, [](char letter) { return letter >= '0' && letter <= '9'; });
  return rest;
}

std::string from_to(std::string_view before, std::string_view after) {
  return fmt::format("from `{}` to `{}`", clip(before, kValueShown), clip(after, kValueShown));
}

std::string access_to(const Declaration& each) {
  return (each.is_non_exhaustive ? "#[non_exhaustive] " : "") + each.visibility;
}

// Lints turn `pub(crate)` into `pub` where something around the item keeps it in the crate anyway.
bool is_same_access(const Declaration& before, const Declaration& after) {
  if (before.is_non_exhaustive != after.is_non_exhaustive) return false;
  return before.visibility == after.visibility ||
         (before.kind != Declaration::Kind::kField && before.visibility == "pub(crate)" &&
          after.visibility == "pub" && !after.is_exported);
}

}  // namespace

DeclarationPairs::DeclarationPairs(std::span<const Declaration> before,
                                   std::span<const Declaration> after, Leeway leeway)
    : before_(before), after_(after), leeway_(leeway), partners_(before.size()) {
  pair_by(&Declaration::path, false);
  pair_by([](const Declaration& each) { return each.name; }, true);
  pair_by([](const Declaration& each) { return each.owner; }, true);
  pair_by([](const Declaration& /*each*/) { return std::string(); }, true);
  for (std::size_t i = 0; i < before.size(); ++i) {
    if (partners_[i] != nullptr) renamed_.emplace(before[i].name, partners_[i]->name);
  }
}

// Pairs, in order, those that are still single and have one kind and one key.
void DeclarationPairs::pair_by(const std::function<std::string(const Declaration&)>& key,
                               bool needs_equal_counts) {
  struct Group {
    std::vector<std::size_t> before;
    std::vector<const Declaration*> after;
  };
  std::map<std::pair<Declaration::Kind, std::string>, Group> groups;
  for (std::size_t i = 0; i < before_.size(); ++i) {
    if (partners_[i] == nullptr) groups[{before_[i].kind, key(before_[i])}].before.push_back(i);
  }
  const std::set<const Declaration*> taken(partners_.begin(), partners_.end());
  for (const Declaration& each : after_) {
    if (!taken.contains(&each)) groups[{each.kind, key(each)}].after.push_back(&each);
  }
  for (const auto& [shared, group] : groups) {
    if (needs_equal_counts && group.before.size() != group.after.size()) continue;
    for (std::size_t i = 0; i < std::min(group.before.size(), group.after.size()); ++i)
      partners_[group.before[i]] = group.after[i];
  }
}

// The same but for the names that were changed.
bool DeclarationPairs::is_same_text(std::string_view before, std::string_view after) const {
  while (!before.empty() && !after.empty()) {
    const std::pair pieces(take_piece(before), take_piece(after));
    if (pieces.first != pieces.second && !renamed_.contains(pieces)) return false;
  }
  return before.empty() && after.empty();
}

bool DeclarationPairs::is_same_value(std::string_view before, std::string_view after) const {
  return is_same_text(before, after) || differ_only_in_field_order(before, after);
}

bool DeclarationPairs::is_same_output(std::string_view before, std::string_view after) const {
  return before == after || (leeway_.may_rename && is_same_text(before, after)) ||
         (leeway_.reads_layout && without_digits(before) == without_digits(after));
}

void DeclarationPairs::compare_interface(const Declaration& before, const Declaration& after,
                                         Harms& harms) const {
  if (!is_same_access(before, after)) {
    harms.push_back({Harm::Kind::kChangesVisibility,
                     fmt::format("it changes `{}` {}", before.path(),
                                 from_to(access_to(before), access_to(after)))});
  }
  if (after.is_conditional && !before.is_conditional) {
    harms.push_back(
        {Harm::Kind::kChangesVisibility, fmt::format("it puts `{}` under a `cfg`", before.path())});
  }
  if (leeway_.may_rename || !leeway_.is_library || before.visibility != "pub") return;
  if (!is_same_text(before.type, after.type)) {
    harms.push_back(
        {Harm::Kind::kChangesType, fmt::format("it changes the type of `{}` {}", before.path(),
                                               from_to(before.type, after.type))});
  }
  const bool is_kept = before.kind == Declaration::Kind::kTraitImpl
                           ? is_same_text(before.name, after.name)
                       : before.is_exported ? before.path() == after.path()
                                            : before.name == after.name;
  if (is_kept) return;
  harms.push_back({Harm::Kind::kRemovesPublicItem,
                   fmt::format("it turns `{}` into `{}`", before.path(), after.path())});
}

void DeclarationPairs::compare_default(const Declaration& before, const Declaration& after,
                                       const ValueSource& evaluate, Harms& harms) const {
  const auto add = [&](Harm::Kind kind, std::string_view verb, std::string_view rest = "") {
    harms.push_back({kind, fmt::format("it {} default of `{}`{}", verb, before.path(), rest)});
  };
  if (!after.default_code) return add(Harm::Kind::kDropsDefault, "drops the");
  if (!before.default_code) return add(Harm::Kind::kAddsDefault, "adds a");
  const bool is_same_code = is_same_text(*before.default_code, *after.default_code);
  if (is_same_code && leeway_.reads_layout) return;
  const Values values =
      before.value && after.value ? Values({*before.value, *after.value}) : evaluate(before, after);
  if (values ? is_same_value(values->first, values->second) : is_same_code) return;
  add(Harm::Kind::kChangesDefault, "changes the",
      values ? " " + from_to(values->first, values->second)
             : fmt::format(" {}, which cannot be shown to be equal",
                           from_to(*before.default_code, *after.default_code)));
}

Harms DeclarationPairs::harms(const ValueSource& evaluate) const {
  Harms harms;
  for (std::size_t i = 0; i < before_.size(); ++i) {
    const Declaration& before = before_[i];
    const Declaration* after = partners_[i];
    if (after == nullptr && before.default_code) {
      harms.push_back({Harm::Kind::kDropsDefault,
                       fmt::format("it drops `{}`, which has a default", before.path())});
    } else if (after == nullptr && leeway_.is_library && before.visibility == "pub") {
      harms.push_back(
          {Harm::Kind::kRemovesPublicItem, fmt::format("it removes `{}`", before.path())});
    }
    if (after == nullptr) continue;
    compare_interface(before, *after, harms);
    if (before.default_code || after->default_code) {
      compare_default(before, *after, evaluate, harms);
    } else if (before.value && after->value && !is_same_value(*before.value, *after->value) &&
               !is_same_output(*before.value, *after->value)) {
      harms.push_back(
          {Harm::Kind::kChangesValue, fmt::format("it changes the value of `{}` {}", before.path(),
                                                  from_to(*before.value, *after->value))});
    }
  }
  return harms;
}

}  // namespace fieldspec
