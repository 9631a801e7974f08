#include "runner/implementations/crate_use.h"

#include <algorithm>
#include <cctype>
#include <vector>

#include "reports/text.h"

namespace fieldspec {
namespace {

bool is_word_letter(char letter) {
  return std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_';
}

// Of the comment, string, word or mark with which the text starts.
std::size_t piece_length(std::string_view text) {
  if (text.starts_with("//")) return text.find('\n');
  if (text.starts_with("/*")) return text.find("*/");
  if (text.starts_with("::")) return 2;
  if (text.starts_with("'\"'")) return 3;
  std::size_t end = 1;
  if (text.front() == '"') {
    while (end < text.size() && text[end] != '"') end += text[end] == '\\' ? 2 : 1;
    return end + 1;
  }
  while (is_word_letter(text.front()) && end < text.size() && is_word_letter(text[end])) ++end;
  return end;
}

void add_pieces(std::string_view text, std::vector<std::string_view>& pieces) {
  while (!text.empty()) {
    const std::string_view piece = text.substr(0, piece_length(text));
    if (!trim(piece).empty()) pieces.push_back(piece);
    text.remove_prefix(piece.size());
  }
}

bool crate_needs(const CrateSource& crate, std::string_view name) {
  std::vector<std::string_view> pieces = {";"};
  add_pieces(crate.text, pieces);
  for (const ModuleFile& module : crate.modules) add_pieces(module.text, pieces);
  bool is_named = false;
  for (std::size_t i = 1; i + 1 < pieces.size(); ++i) {
    if (pieces[i] != name) continue;
    if (has_word("mod as enum struct type trait", pieces[i - 1])) return false;
    is_named = is_named || pieces[i + 1] == "::" || has_word("use crate", pieces[i - 1]);
  }
  return is_named;
}

}  // namespace

bool needs_crate(const Program& program, std::string_view name) {
  if (name.empty() || std::ranges::count(program.dependencies, name, &CrateSource::name) > 0)
    return false;
  const auto needs = [&](const CrateSource& crate) { return crate_needs(crate, name); };
  return needs(program.root) || std::ranges::any_of(program.dependencies, needs);
}

}  // namespace fieldspec
