// Writes Markdown in which text stays text.
#include "reports/markdown_writer.h"

#include <fmt/format.h>

#include <algorithm>

#include "reports/text.h"

namespace fieldspec::markdown {
namespace {

std::string on_one_line(std::string_view raw) { return replace_all(printable(raw), "\n", " "); }

// A run of backticks that is longer than any in the text.
std::string fence_for(std::string_view raw, std::size_t shortest) {
  std::size_t length = shortest;
  std::size_t run = 0;
  for (const char c : raw) {
    run = c == '`' ? run + 1 : 0;
    length = std::max(length, run + 1);
  }
  std::string fence(length, '`');
  return fence;
}

std::string table_line(const Row& cells) {
  std::string line = "|";
  for (const std::string& cell : cells) line += ' ' + replace_all(cell, "|", "\\|") + " |";
  return line + '\n';
}

}  // namespace

std::string text(std::string_view raw) {
  constexpr std::string_view kActive = "\\`*_[]<>&#~$!@";
  std::string escaped;
  for (const char c : on_one_line(raw)) {
    if (kActive.find(c) != std::string_view::npos) escaped += '\\';
    escaped += c;
  }
  return escaped;
}

std::string code(std::string_view raw) {
  if (raw.empty()) return {};
  const std::string fence = fence_for(raw, 1);
  return fmt::format("{0}{1}{2}{1}{0}", fence, fence.size() > 1 ? " " : "", on_one_line(raw));
}

std::string prose(std::string_view sentence) {
  std::string written;
  for (bool is_code = false; !sentence.empty(); is_code = !is_code) {
    const std::string_view piece = sentence.substr(0, sentence.find('`'));
    written += is_code ? code(piece) : text(piece);
    sentence.remove_prefix(std::min(piece.size() + 1, sentence.size()));
  }
  return written;
}

std::string code_block(std::string_view raw, std::string_view language) {
  return fmt::format("{0}{1}\n{2}\n{0}\n\n", fence_for(raw, 3), language, printable(trim(raw)));
}

std::string table(const std::vector<Row>& rows) {
  std::string written = table_line(rows.front()) + table_line(Row(rows.front().size(), "---"));
  for (std::size_t i = 1; i < rows.size(); ++i) written += table_line(rows[i]);
  return written + '\n';
}

std::string folded(std::string_view title, std::string_view body) {
  const std::string summary =
      replace_all(replace_all(on_one_line(title), "&", "&amp;"), "<", "&lt;");
  return fmt::format("<details><summary>{}</summary>\n\n{}</details>\n\n", summary, body);
}

}  // namespace fieldspec::markdown
