// Colour and columns for terminals.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace fieldspec {

enum class Tone : std::uint8_t { kPlain, kStrong, kFaint, kGood, kWarning, kBad, kAccent };

struct Style {
  bool colour = false;

  [[nodiscard]] std::string operator()(Tone tone, std::string_view text) const;
};

struct Cell {
  std::string text;
  Tone tone = Tone::kPlain;
};

// The rows in aligned columns, two spaces apart.
std::string render_table(const std::vector<std::vector<Cell>>& rows, Style style);

// The text broken at spaces to fit 100 columns, each line indented and ended.
std::string wrap(std::string_view text, int indent);

}  // namespace fieldspec
