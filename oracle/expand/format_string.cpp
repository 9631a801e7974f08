#include "oracle/expand/format_string.h"

#include <algorithm>
#include <array>
#include <utility>

#include "oracle/base/context.h"
#include "oracle/syntax/characters.h"
#include "oracle/syntax/lexer.h"

namespace fieldspec::expand {
namespace {

using FormatStyle = std::pair<std::string_view, std::string_view>;
constexpr auto kFormatStyles = std::to_array<FormatStyle>({
    {"", "display"},
    {"?", "debug"},
    {"x", "lower_hex"},
    {"X", "upper_hex"},
    {"o", "octal"},
    {"b", "binary"},
    {"e", "lower_exp"},
    {"E", "upper_exp"},
    {"p", "pointer"},
});

class FormatReader {
 public:
  FormatReader(std::string_view text, std::string_view written, Span span)
      : rest_(text), written_(written), span_(span) {}

  // FormatString: (Text | `{{` | `}}` | Placeholder)*
  FormatString read() {
    FormatString format{{""}, {}};
    while (!rest_.empty()) {
      if (rest_.starts_with("{{") || rest_.starts_with("}}")) {
        format.texts.back() += take(2).front();
      } else if (rest_.starts_with('{')) {
        format.placeholders.push_back(read_placeholder());
        format.texts.emplace_back();
      } else if (rest_.starts_with('}')) {
        reject("a `}` closes nothing");
      } else {
        format.texts.back() += take(std::min(rest_.find_first_of("{}"), rest_.size()));
      }
    }
    return format;
  }

 private:
  [[noreturn]] void reject(std::string_view reason) const {
    // The rest of the text is found in the literal as written, unless escapes disguise it.
    const std::size_t offset = written_.rfind(rest_);
    Span place = span_;
    if (offset != std::string_view::npos) place.lo += static_cast<std::uint32_t>(offset);
    throw syntax::SyntaxError{{place, {}, fmt::format("in this format string, {}", reason), span_}};
  }

  std::string_view take(std::size_t size) {
    return std::exchange(rest_, rest_.substr(size)).substr(0, size);
  }

  bool eat(std::string_view text) { return rest_.starts_with(text) && !take(text.size()).empty(); }

  void skip_space() {
    while (syntax::is_whitespace(syntax::first_character(rest_).code))
      take(syntax::first_character(rest_).size);
  }

  // Placeholder: `{` Argument? (`:` Spec)? `}`
  Placeholder read_placeholder() {
    const std::string_view start = rest_;
    take(1);
    Placeholder placeholder;
    const std::optional<FormatArgument> argument = read_argument();
    skip_space();
    if (eat(":")) read_spec(placeholder);
    const auto* style = std::ranges::find(kFormatStyles, placeholder.style, &FormatStyle::first);
    if (style == kFormatStyles.end())
      reject(fmt::format("`{}` names no formatting trait", placeholder.style));
    placeholder.style = style->second;
    // A precision of `*` takes its argument first.
    placeholder.argument = argument ? *argument : FormatArgument(next_position_++);
    skip_space();
    if (!eat("}")) reject("a placeholder is not closed by `}`");
    placeholder.text = start.substr(0, start.size() - rest_.size());
    return placeholder;
  }

  // Argument: Integer | Identifier
  std::optional<FormatArgument> read_argument() {
    constexpr std::size_t kLargest = 0xFFFF;
    if (const std::size_t size = syntax::identifier_size(rest_); size > 0) {
      if (rest_.substr(0, size) == "_") reject("`_` names no argument");
      return take(size);
    }
    const std::string_view digits =
        take(std::min(rest_.find_first_not_of("0123456789"), rest_.size()));
    if (digits.empty()) return std::nullopt;
    std::size_t value = 0;
    for (const char digit : digits) {
      value = value * 10 + syntax::digit_value(digit);
      if (value > kLargest) reject("a number is larger than 65535");
    }
    return value;
  }

  // Spec: (Character? Align)? (`+` | `-`)? `#`? `0`? Count? (`.` (Count | `*`))? Style
  void read_spec(Placeholder& placeholder) {
    read_alignment(placeholder);
    if (eat("+")) {
      placeholder.flags |= Placeholder::kPlus;
    } else if (eat("-")) {
      placeholder.flags |= Placeholder::kMinus;
    }
    if (eat("#")) placeholder.flags |= Placeholder::kAlternate;
    if (!rest_.starts_with("0$") && eat("0")) placeholder.flags |= Placeholder::kZero;
    placeholder.width = read_count();
    if (eat("."))
      placeholder.precision = eat("*") ? FormatCount{0, next_position_++} : read_count();
    if (rest_.starts_with("x?") || rest_.starts_with("X?")) {
      placeholder.flags |= take(1) == "x" ? Placeholder::kLowerHex : Placeholder::kUpperHex;
    }
    placeholder.style = take(rest_.starts_with('?') ? 1 : syntax::identifier_size(rest_));
  }

  void read_alignment(Placeholder& placeholder) {
    constexpr std::string_view kAlignments = "<^>";
    const syntax::Character fill = syntax::first_character(rest_);
    if (rest_.size() > fill.size && kAlignments.find(rest_[fill.size]) != std::string_view::npos) {
      placeholder.fill = fill.code;
      take(fill.size);
    }
    if (rest_.find_first_of(kAlignments) == 0) {
      placeholder.align = static_cast<Placeholder::Align>(kAlignments.find(take(1)) + 1);
    }
  }

  // Count: Integer | Argument `$`
  std::optional<FormatCount> read_count() {
    const std::string_view before = rest_;
    const std::optional<FormatArgument> argument = read_argument();
    if (!argument) return std::nullopt;
    if (eat("$")) return FormatCount{0, argument};
    if (const auto* value = std::get_if<std::size_t>(&*argument)) return FormatCount{*value};
    rest_ = before;
    return std::nullopt;
  }

  std::string_view rest_;
  std::string_view written_;
  Span span_;
  std::size_t next_position_ = 0;
};

}  // namespace

FormatString parse_format_string(std::string_view text, std::string_view written, Span span) {
  return FormatReader(text, written, span).read();
}

}  // namespace fieldspec::expand
