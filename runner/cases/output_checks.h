// What a case's directives and files demand of the text that a compiler or a program prints.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "runner/cases/directives.h"
#include "runner/system/regex.h"

namespace fieldspec {

class OutputChecks {
 public:
  enum class Stream : std::uint8_t { kStdout, kStderr };

  // Takes a directive of kind kOutputCheck. Says whether it can be honoured. Throws CaseError.
  bool add(const Directive& directive);

  // Whether there is an `error-pattern`, in either form.
  [[nodiscard]] bool demands_pattern() const;
  // Whether there is one of those, or a `forbid-output`.
  [[nodiscard]] bool has_patterns() const { return !patterns_.empty(); }
  // `check-run-results`: a stream with no file must be empty.
  [[nodiscard]] bool needs_files() const { return needs_files_; }
  // `check-stdout`: patterns are sought in standard output too.
  [[nodiscard]] bool searches_stdout() const { return searches_stdout_; }

  // A sentence on the first pattern that the text fails. Empty if it fails none.
  [[nodiscard]] std::string unmet_pattern(std::string_view text) const;

  // How what was printed differs from a saved file, once it is normalised. Empty if it does not.
  [[nodiscard]] std::string difference(Stream stream, std::string_view saved,
                                       std::string_view printed) const;

 private:
  struct Pattern {
    std::string text;
    std::optional<Regex> regex;
    bool is_forbidden;
  };

  struct Normaliser {
    Stream stream;
    Regex regex;
    std::string replacement;
  };

  bool add_normaliser(const Directive& directive);

  std::vector<Pattern> patterns_;
  std::vector<Normaliser> normalisers_;
  bool needs_files_ = false;
  bool searches_stdout_ = false;
  bool ignores_order_ = false;
};

// "line 2 is "b", and should be "a"", of two texts that differ.
std::string first_difference(std::string_view expected, std::string_view actual);

}  // namespace fieldspec
