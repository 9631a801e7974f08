// What directives and annotations have in common: a place, and the revisions that they are for.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "oracle/program.h"

namespace fieldspec {

// A fault in a case's directives or annotations.
class CaseError : public InputError {
 public:
  CaseError(const std::string& message, int line) : InputError(message), line_(line) {}
  [[nodiscard]] int line() const { return line_; }

 private:
  int line_;
};

// A directive or an annotation. It refers into the text of its file.
struct Comment {
  std::string_view file;
  int line = 0;
  std::string_view line_text = {};
  std::vector<std::string_view> revisions = {};  // Empty if it is for all.

  [[nodiscard]] bool is_for(std::string_view revision) const;

  // Takes `[a,b]` from the front of `text`, if it is there, as the revisions.
  void take_revisions(std::string_view& text);

  // Throws unless each of its revisions is among `declared`, or `*` is.
  void require_declared(const std::vector<std::string_view>& declared) const;

  // Throws CaseError at `part`, which is a part of the line.
  [[noreturn]] void refuse(std::string_view part, std::string_view message) const;
};

}  // namespace fieldspec
