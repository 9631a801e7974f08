// Changes to the text of a program's files, by position. All else stays as it was written.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "oracle/base/span.h"
#include "oracle/oracle.h"

namespace fieldspec {
class SourceMap;
struct SourceFile;
}  // namespace fieldspec

namespace fieldspec::lower {

// New text, parts of which may repeat the program's own, along with the changes within them.
class Text {
 public:
  Text() = default;
  Text(std::string_view words) { *this << words; }  // NOLINT(google-explicit-constructor)

  Text& operator<<(std::string_view words);
  Text& operator<<(Span original);
  Text& add(const Text& other);
  // Says that the line which is being written stands for that place too.
  Text& standing_for(Span origin);
  [[nodiscard]] bool empty() const { return pieces_.empty(); }

  friend bool operator==(const Text&, const Text&) = default;

 private:
  friend class Editor;

  struct Piece {
    std::string words;
    Span original;         // Comes after the words.
    bool is_shown = true;  // If not, it is only where the words come from.
    friend bool operator==(const Piece&, const Piece&) = default;
  };
  std::vector<Piece> pieces_;
};

class Editor {
 public:
  explicit Editor(const SourceMap& sources) : sources_(sources) {}

  // A macro's text serves each of its expansions, so all must ask for the same. Else Unsupported.
  void replace(Span span, Text text);
  void replace(Span span, std::string_view words) { replace(span, Text(words)); }
  void remove(Span span) { replace(span, Text()); }
  void insert_before(Span span, const Text& text);
  void insert_after(Span span, const Text& text);
  // Inside whatever surrounds the span already.
  void surround(Span span, const Text& before, const Text& after);

  // Where each change is.
  [[nodiscard]] std::vector<Span> changes() const;

  struct Output {
    const SourceFile* file;
    std::string text = {};
    LineOrigins origins = LineOrigins(1);
  };
  [[nodiscard]] Output edited(const SourceFile& file) const;

 private:
  struct Edit {
    Span span;
    std::optional<Text> replacement = {};
    std::vector<Text> before = {};
    std::vector<Text> after = {};
  };
  // By start, and the longer first.
  using Key = std::pair<std::uint32_t, std::uint32_t>;
  using Edits = std::map<Key, Edit>;

  static Key key_of(Span span) { return {span.lo, ~span.hi}; }
  Edit& edit_at(Span span);
  void append(std::string_view words, Span origin, bool is_copy, Output& output) const;
  void write(const Text& text, Span anchor, Output& output) const;
  void write(Span range, Edits::const_iterator next, Output& output) const;

  const SourceMap& sources_;
  Edits edits_;
};

}  // namespace fieldspec::lower
