// Colour and columns for terminals.
#include "reports/style.h"

#include <fmt/color.h>

#include <algorithm>

#include "oracle/text.h"
#include "reports/text.h"

namespace fieldspec {
namespace {

constexpr int kPageWidth = 100;

fmt::text_style text_style_of(Tone tone) {
  switch (tone) {
    case Tone::kPlain:
      break;
    case Tone::kStrong:
      return fmt::emphasis::bold;
    case Tone::kFaint:
      return fmt::emphasis::faint;
    case Tone::kGood:
      return fmt::fg(fmt::terminal_color::green);
    case Tone::kWarning:
      return fmt::fg(fmt::terminal_color::yellow);
    case Tone::kBad:
      return fmt::fg(fmt::terminal_color::red) | fmt::emphasis::bold;
    case Tone::kAccent:
      return fmt::fg(fmt::terminal_color::cyan);
  }
  return {};
}

}  // namespace

std::string Style::operator()(Tone tone, std::string_view text) const {
  return colour ? fmt::format(text_style_of(tone), "{}", printable(text)) : printable(text);
}

std::string render_table(const std::vector<std::vector<Cell>>& rows, Style style) {
  const auto width_of = [](const Cell& cell) { return count_characters(printable(cell.text)); };
  std::vector<int> widths;
  for (const auto& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    // A row's last cell is never padded, so it may run over the columns of longer rows.
    for (std::size_t i = 0; i + 1 < row.size(); ++i) {
      widths[i] = std::max(widths[i], width_of(row[i]));
    }
  }
  std::string table;
  for (const auto& row : rows) {
    std::size_t padding = 0;
    for (std::size_t i = 0; i < row.size(); ++i) {
      if (!row[i].text.empty()) {
        table.append(padding, ' ').append(style(row[i].tone, row[i].text));
        padding = 0;
      }
      padding += static_cast<std::size_t>(std::max(widths[i] - width_of(row[i]), 0)) + 2;
    }
    table += '\n';
  }
  return table;
}

std::string wrap(std::string_view text, int indent) {
  std::string wrapped;
  int column = 0;
  for (const std::string_view word : split_words(text)) {
    const int width = count_characters(word);
    if (column > 0 && column + 1 + width > kPageWidth) {
      wrapped += '\n';
      column = 0;
    }
    const int gap = column == 0 ? indent : 1;
    wrapped.append(static_cast<std::size_t>(gap), ' ').append(word);
    column += gap + width;
  }
  return wrapped + '\n';
}

}  // namespace fieldspec
