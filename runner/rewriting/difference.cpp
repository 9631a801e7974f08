#include "runner/rewriting/difference.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <map>
#include <vector>

#include "reports/text.h"

namespace fieldspec {
namespace {

constexpr std::size_t kMostPairs = 4'000'000;
constexpr std::size_t kDifferenceKept = std::size_t{16} << 10U;

struct CodeLine {
  std::size_t number;
  std::string_view text;
  std::string key;
};

using CodeLines = std::vector<CodeLine>;

CodeLines code_lines(std::string_view text) {
  CodeLines lines;
  std::size_t number = 0;
  for (const std::string_view line : split_lines(text)) {
    ++number;
    std::string key;
    for (const std::string_view word : split_words(line, " \t\r")) key += word;
    if (!key.empty() && !key.starts_with("//")) lines.push_back({number, line, std::move(key)});
  }
  return lines;
}

// Whether to take each next line from `before` or from `after`, by their longest common
// subsequence. Past a size, lines are only paired in order.
class Alignment {
 public:
  Alignment(const CodeLines& before, const CodeLines& after) : width_(after.size() + 1) {
    if (before.size() * after.size() > kMostPairs) return;
    common_.resize((before.size() + 1) * width_);
    for (std::size_t i = before.size(); i-- > 0;) {
      for (std::size_t j = after.size(); j-- > 0;) {
        common_[i * width_ + j] = before[i].key == after[j].key
                                      ? at(i + 1, j + 1) + 1
                                      : std::max(at(i + 1, j), at(i, j + 1));
      }
    }
  }

  [[nodiscard]] bool removes(std::size_t i, std::size_t j) const {
    return common_.empty() ? i <= j : at(i + 1, j) >= at(i, j + 1);
  }

 private:
  [[nodiscard]] std::uint32_t at(std::size_t i, std::size_t j) const {
    return common_[i * width_ + j];
  }

  std::size_t width_;
  std::vector<std::uint32_t> common_;
};

std::string hunks_between(const CodeLines& before, const CodeLines& after) {
  const Alignment alignment(before, after);
  const auto number_at = [](const CodeLines& lines, std::size_t at) {
    return lines.empty() ? 0 : lines[std::min(at, lines.size() - 1)].number;
  };
  std::string text;
  bool is_in_hunk = false;
  for (std::size_t i = 0, j = 0; i < before.size() || j < after.size();) {
    const bool has_both = i < before.size() && j < after.size();
    if (has_both && before[i].key == after[j].key) {
      ++i;
      ++j;
      is_in_hunk = false;
      continue;
    }
    if (!is_in_hunk)
      text += fmt::format("@@ -{} +{} @@\n", number_at(before, i), number_at(after, j));
    is_in_hunk = true;
    const bool removes = has_both ? alignment.removes(i, j) : i < before.size();
    text +=
        fmt::format("{}{}\n", removes ? '-' : '+', removes ? before[i++].text : after[j++].text);
  }
  return text;
}

}  // namespace

std::string difference_between(const CrateSource& before, const CrateSource& after) {
  std::map<std::string, std::pair<std::string_view, std::string_view>> files;
  files[before.file] = {before.text, after.text};
  for (const ModuleFile& each : before.modules)
    files[module_file_name(before, each)].first = each.text;
  for (const ModuleFile& each : after.modules)
    files[module_file_name(before, each)].second = each.text;
  std::string text;
  for (const auto& [name, texts] : files) {
    if (texts.first == texts.second) continue;
    const std::string hunks = hunks_between(code_lines(texts.first), code_lines(texts.second));
    if (!hunks.empty()) text += fmt::format("--- {0}\n+++ {0}\n{1}", name, hunks);
  }
  return clip(text, kDifferenceKept);
}

}  // namespace fieldspec
