// Collects changes and writes out the changed text.
#include "oracle/lower/editor.h"

#include <algorithm>

#include "oracle/base/context.h"
#include "oracle/base/source_map.h"

namespace fieldspec::lower {
namespace {

void add_once(std::vector<Text>& texts, const Text& text) {
  if (std::ranges::find(texts, text) == texts.end()) texts.push_back(text);
}

}  // namespace

Text& Text::operator<<(std::string_view words) {
  if (words.empty()) return *this;
  if (pieces_.empty() || pieces_.back().original != Span{}) pieces_.emplace_back();
  pieces_.back().words += words;
  return *this;
}

Text& Text::operator<<(Span original) {
  if (original.lo == original.hi) return *this;
  if (pieces_.empty() || pieces_.back().original != Span{}) pieces_.emplace_back();
  pieces_.back().original = {original.lo, original.hi};
  return *this;
}

Text& Text::add(const Text& other) {
  for (const Piece& piece : other.pieces_) *this << piece.words << piece.original;
  return *this;
}

Editor::Edit& Editor::edit_at(Span span) {
  return edits_.try_emplace(key_of(span), Edit{span}).first->second;
}

void Editor::replace(Span span, Text text) {
  Edit& edit = edit_at(span);
  if (edit.replacement && *edit.replacement != text) {
    unsupported(span, "text in a macro that each of its expansions needs rewritten differently");
  }
  edit.replacement = std::move(text);
}

void Editor::insert_before(Span span, const Text& text) { add_once(edit_at(span).before, text); }

void Editor::insert_after(Span span, const Text& text) { add_once(edit_at(span).after, text); }

std::vector<Span> Editor::changes() const {
  std::vector<Span> spans;
  for (const auto& [key, edit] : edits_) {
    const bool keeps = edit.before.empty() && edit.after.empty() &&
                       edit.replacement == Text(sources_.text_of(edit.span));
    if (!keeps) spans.push_back(edit.span);
  }
  return spans;
}

std::string Editor::edited(const SourceFile& file) const {
  std::string output;
  write(Text() << Span{file.start, file.start + static_cast<std::uint32_t>(file.text.size())},
        output);
  return output;
}

void Editor::write(const Text& text, std::string& output) const {
  for (const Text::Piece& piece : text.pieces_) {
    output += piece.words;
    if (piece.original == Span{}) continue;
    write(piece.original, edits_.lower_bound(key_of(piece.original)), output);
  }
}

// Writes `range` with the edits from `next` on that lie within it.
void Editor::write(Span range, Edits::const_iterator next, std::string& output) const {
  std::uint32_t done = range.lo;
  while (next != edits_.end() && next->second.span.lo < range.hi) {
    const Edit& edit = (next++)->second;
    if (edit.span.hi <= done) continue;
    if (edit.span.lo < done || edit.span.hi > range.hi) {
      unsupported(edit.span, "a construct whose text a macro puts together from pieces");
    }
    output += sources_.text_of({done, edit.span.lo});
    for (const Text& text : edit.before) write(text, output);
    if (edit.replacement) {
      write(*edit.replacement, output);
    } else {
      write(edit.span, next, output);
    }
    for (const Text& text : edit.after) write(text, output);
    done = edit.span.hi;
  }
  output += sources_.text_of({done, range.hi});
}

}  // namespace fieldspec::lower
