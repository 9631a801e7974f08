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
  for (const Piece& piece : other.pieces_) {
    *this << piece.words << piece.original;
    if (!piece.is_shown) pieces_.back().is_shown = false;
  }
  return *this;
}

Text& Text::standing_for(Span origin) {
  *this << Span{origin.lo, origin.lo + 1};
  pieces_.back().is_shown = false;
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

void Editor::surround(Span span, const Text& before, const Text& after) {
  Edit& edit = edit_at(span);
  if (std::ranges::count(edit.before, before) > 0) return;
  edit.before.push_back(before);
  edit.after.insert(edit.after.begin(), after);
}

std::vector<Span> Editor::changes() const {
  std::vector<Span> spans;
  for (const auto& [key, edit] : edits_) {
    const bool keeps = edit.before.empty() && edit.after.empty() &&
                       edit.replacement == Text(sources_.text_of(edit.span));
    if (!keeps) spans.push_back(edit.span);
  }
  return spans;
}

Editor::Output Editor::edited(const SourceFile& file) const {
  Output output{&file};
  const Span whole{file.start, file.start + static_cast<std::uint32_t>(file.text.size())};
  write(Text() << whole, {}, output);
  return output;
}

// The lines of a copy stand for those from `origin` on; new words stand for the line of `origin`.
void Editor::append(std::string_view words, Span origin, bool is_copy, Output& output) const {
  const bool is_here = sources_.file_of(origin) == output.file;
  int line = is_here ? SourceMap::position(*output.file, origin.lo).line : 0;
  const auto note = [&] {
    std::vector<int>& lines = output.origins.back();
    if (is_here && std::ranges::count(lines, line) == 0) lines.push_back(line);
  };
  note();
  for (const char letter : words) {
    if (letter != '\n') continue;
    output.origins.emplace_back();
    if (is_copy) ++line;
    note();
  }
  output.text += words;
}

void Editor::write(const Text& text, Span anchor, Output& output) const {
  for (const Text::Piece& piece : text.pieces_) {
    append(piece.words, anchor, false, output);
    if (piece.original == Span{}) continue;
    if (piece.is_shown) {
      write(piece.original, edits_.lower_bound(key_of(piece.original)), output);
    } else {
      append({}, piece.original, false, output);
    }
  }
}

// Writes `range` with the edits from `next` on that lie within it.
void Editor::write(Span range, Edits::const_iterator next, Output& output) const {
  const auto copy = [&](Span span) { append(sources_.text_of(span), span, true, output); };
  std::uint32_t done = range.lo;
  while (next != edits_.end() && next->second.span.lo < range.hi) {
    const Edit& edit = (next++)->second;
    if (edit.span.hi <= done) continue;
    if (edit.span.lo < done || edit.span.hi > range.hi) {
      unsupported(edit.span, "a construct whose text a macro puts together from pieces");
    }
    copy({done, edit.span.lo});
    for (const Text& text : edit.before) write(text, edit.span, output);
    if (edit.replacement) {
      write(*edit.replacement, edit.span, output);
    } else {
      write(edit.span, next, output);
    }
    for (const Text& text : edit.after) write(text, edit.span, output);
    done = edit.span.hi;
  }
  copy({done, range.hi});
}

}  // namespace fieldspec::lower
