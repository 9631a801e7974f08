// The files of a world, and the macro expansions that text has passed through.
#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "oracle/base/span.h"
#include "oracle/program.h"

namespace fieldspec {

struct Crate;
namespace ast {
struct Item;
}

struct SourceFile {
  std::string name;
  std::string text;     // Valid UTF-8, with LF line ends.
  std::uint32_t start;  // The offset of its first byte.
  Edition edition;
  bool is_std;
  mutable std::vector<std::uint32_t> line_starts = {};  // Filled when first needed.
};

// What one expansion did to the tokens of a macro's body that carried the mark `parent`.
struct Mark {
  enum class Kind : std::uint8_t {
    kNone,
    kMacro,
    kDerive,
    kForLoop,
    kQuestionMark,
    kRange,
    kDestructuring,
  };
  Kind kind = Kind::kNone;
  MarkId parent = 0;
  Span call_site = {};
  const Crate* crate = nullptr;      // Where the macro is defined: what `$crate` names.
  const ast::Item* macro = nullptr;  // The `macro_rules!` item, if it is one.
};

struct Position {
  int line;
  int column;
};

class SourceMap {
 public:
  const SourceFile& add_file(std::string name, std::string text, Edition edition, bool is_std);
  MarkId add_mark(const Mark& mark);

  [[nodiscard]] Mark mark(MarkId id) const { return marks_[id]; }
  // Null for the empty span.
  [[nodiscard]] const SourceFile* file_of(Span span) const;
  [[nodiscard]] std::string_view text_of(Span span) const;
  // The edition of the file in which the text was written, which in a macro is the macro's.
  [[nodiscard]] Edition edition_of(Span span) const;
  // From the start of `first` to the end of `last`, or the nearest that one expansion holds.
  [[nodiscard]] Span join(Span first, Span last) const;
  // The span itself, or the call of the outermost macro that made it.
  [[nodiscard]] Span outermost_call(Span span) const;
  // Where a user sees the span: text from a macro of another file stands at its call.
  [[nodiscard]] Span user_site(Span span) const;
  // Whether the span is the modelled library's own, rather than a user's or expanded for one.
  [[nodiscard]] bool in_std(Span span) const;
  [[nodiscard]] static Position position(const SourceFile& file, std::uint32_t offset);

 private:
  std::deque<SourceFile> files_;
  std::vector<Mark> marks_ = {Mark{}};
  std::uint32_t next_offset_ = 1;
};

}  // namespace fieldspec
