#include "oracle/base/source_map.h"

#include <algorithm>
#include <utility>

#include "oracle/text.h"

namespace fieldspec {

const SourceFile& SourceMap::add_file(std::string name, std::string text, Edition edition,
                                      bool is_std) {
  const std::uint32_t start = next_offset_;
  // One spare offset, so that the end of a file is not the start of the next.
  next_offset_ += static_cast<std::uint32_t>(text.size()) + 1;
  files_.push_back({std::move(name), std::move(text), start, edition, is_std});
  return files_.back();
}

MarkId SourceMap::add_mark(const Mark& mark) {
  marks_.push_back(mark);
  return static_cast<MarkId>(marks_.size() - 1);
}

const SourceFile* SourceMap::file_of(Span span) const {
  if (span.lo == 0) return nullptr;
  if (span.lo >= files_.back().start) return &files_.back();
  const auto after = std::upper_bound(
      files_.begin(), files_.end(), span.lo,
      [](std::uint32_t offset, const SourceFile& file) { return offset < file.start; });
  return &*std::prev(after);
}

std::string_view SourceMap::text_of(Span span) const {
  const SourceFile* file = file_of(span);
  if (file == nullptr) return {};
  return std::string_view(file->text).substr(span.lo - file->start, span.hi - span.lo);
}

Edition SourceMap::edition_of(Span span) const {
  const SourceFile* file = file_of(span);
  return file == nullptr ? Edition::k2021 : file->edition;
}

Span SourceMap::join(Span first, Span last) const {
  if (first.lo == 0) return last;
  if (first.mark == last.mark) {
    const bool in_order =
        first.lo <= last.hi && (first.mark == 0 || file_of(first) == file_of(last));
    return in_order ? Span{first.lo, last.hi, first.mark} : first;
  }
  // A later expansion has the higher mark: step out of it until both ends are in the same one.
  Span from = first;
  Span to = last;
  while (from.mark != to.mark) {
    Span& inner = from.mark > to.mark ? from : to;
    inner = marks_[inner.mark].call_site;
  }
  if (from.lo == 0 || to.lo == 0 || file_of(from) != file_of(to)) return first;
  return {std::min(from.lo, to.lo), std::max(from.hi, to.hi), from.mark};
}

Span SourceMap::outermost_call(Span span) const {
  while (span.mark != 0) span = marks_[span.mark].call_site;
  return span;
}

Span SourceMap::user_site(Span span) const {
  const SourceFile* home = file_of(outermost_call(span));
  while (span.mark != 0 && file_of(span) != home) span = marks_[span.mark].call_site;
  return span;
}

bool SourceMap::in_std(Span span) const {
  const SourceFile* file = file_of(outermost_call(span));
  return file != nullptr && file->is_std;
}

Position SourceMap::position(const SourceFile& file, std::uint32_t offset) {
  const std::string_view text = file.text;
  std::vector<std::uint32_t>& starts = file.line_starts;
  if (starts.empty()) {
    starts.push_back(0);
    for (auto end = text.find('\n'); end != std::string_view::npos;
         end = text.find('\n', end + 1)) {
      starts.push_back(static_cast<std::uint32_t>(end + 1));
    }
  }
  const auto local = std::min(offset - file.start, static_cast<std::uint32_t>(text.size()));
  const auto line = std::prev(std::upper_bound(starts.begin(), starts.end(), local));
  return {static_cast<int>(line - starts.begin()) + 1,
          count_characters(text.substr(*line, local - *line)) + 1};
}

}  // namespace fieldspec
