// The `//~` comments of a case, in the dialect of rustc's compiletest.
#include "runner/cases/annotations.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "oracle/text.h"
#include "reports/text.h"

namespace fieldspec {
namespace {

constexpr auto kNowhere = std::string_view::npos;

std::vector<std::string_view> rule_ids() {
  std::vector<std::string_view> ids;
  for (const Rule* rule : all_rules()) ids.push_back(rule->id);
  return ids;
}

// `// ~ ERROR` would otherwise pass for a comment.
void refuse_spaced_marker(const Comment& comment) {
  const std::size_t at = comment.line_text.find("// ~");
  if (at != kNowhere && comment.line_text.find("ERROR", at) != kNowhere) {
    comment.refuse(comment.line_text.substr(at), "an annotation has no space; did you mean `//~`?");
  }
}

bool is_error_code(std::string_view word) {
  return word.size() == 5 && word.front() == 'E' &&
         word.find_first_not_of("0123456789", 1) == kNowhere;
}

// Whether the word was meant as a rule's id, and not as the start of a message.
bool resembles_rule(std::string_view word) {
  const std::size_t dot = word.find('.');
  if (dot == kNowhere || dot + 1 == word.size()) return false;
  std::vector<std::string_view> specs;
  for (const Proposal* proposal : all_proposals()) specs.push_back(proposal->name);
  return closest_word(word.substr(0, dot), specs).has_value() ||
         closest_word(word, rule_ids()).has_value();
}

// A rule or a code comes first, and the code also in brackets as rustc prints it.
void read_subject(ErrorComment& comment, std::string_view text, Dialect dialect) {
  comment.annotation.text = trim(text.substr(text.starts_with(':') ? 1 : 0));
  const std::vector<std::string_view> words = split_words(text, " \t:,");
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string_view word = words[i];
    if (i == 0 &&
        (dialect == Dialect::kRustc ? find_rule(word) != nullptr : resembles_rule(word))) {
      if (find_rule(word) == nullptr) comment.refuse(word, unknown_rule(word));
      comment.annotation.rule = word;
    } else if (i == (comment.annotation.rule.empty() ? 0U : 1U) && is_error_code(word)) {
      comment.annotation.code = word;
    } else if (word.size() == 7 && word.starts_with('[') && is_error_code(word.substr(1, 5))) {
      comment.annotation.code = word.substr(1, 5);
    }
  }
}

// Takes the kind from the front of `text`, and says whether it is ERROR.
bool take_kind(const Comment& comment, std::string_view& text, Dialect dialect) {
  const std::string_view word = text.substr(0, text.find_first_of(" \t:["));
  text.remove_prefix(word.size());
  if (word == "ERROR" || word == "error") return true;
  const bool is_shouted = std::ranges::none_of(
      word, [](char letter) { return std::islower(static_cast<unsigned char>(letter)) != 0; });
  const std::string advice = suggestion(is_shouted ? word : "", {"ERROR"});
  if (!advice.empty() || word == "Error" || word == "ERR") {
    comment.refuse(word,
                   fmt::format("unknown kind of annotation `{}`; did you mean `ERROR`?", word));
  }
  if (dialect != Dialect::kRustc && resembles_rule(word)) {
    comment.refuse(word,
                   fmt::format("this annotation has no kind; did you mean `ERROR {}`?", word));
  }
  return false;
}

class AnnotationReader {
 public:
  explicit AnnotationReader(int line_count) : line_count_(line_count) {}

  // Takes `^^`, `v`, `|` or `?` from the front of `text`, and gives the line that is meant.
  std::optional<int> take_target(const Comment& comment, std::string_view& text) {
    const std::string_view mark = text;
    if (text.starts_with('|')) {
      if (!has_previous_) comment.refuse(mark, "`//~|` must follow another annotation");
      text.remove_prefix(1);
      return previous_;
    }
    has_previous_ = true;
    previous_ = comment.line;
    if (text.starts_with('?')) {
      text.remove_prefix(1);
      previous_.reset();
    } else if (text.starts_with('^') || text.starts_with('v')) {
      const std::size_t steps = std::min(text.find_first_not_of(text.front()), text.size());
      previous_ = comment.line + (text.front() == '^' ? -1 : 1) * static_cast<int>(steps);
      text.remove_prefix(steps);
      if (previous_ < 1 || previous_ > line_count_) {
        comment.refuse(mark, "this annotation points outside the file");
      }
    }
    return previous_;
  }

 private:
  int line_count_;
  bool has_previous_ = false;
  std::optional<int> previous_;
};

}  // namespace

std::size_t find_marker(std::string_view line) {
  for (std::size_t tilde = line.find('~'); tilde != kNowhere; tilde = line.find('~', tilde + 1)) {
    std::string_view before = line.substr(0, tilde);
    if (before.ends_with(']')) before = before.substr(0, before.find_last_of("[~"));
    if (before.ends_with("//")) return before.size() - 2;
  }
  return kNowhere;
}

std::vector<ErrorComment> read_annotations(std::string_view text, std::string_view file,
                                           const std::vector<std::string_view>& revisions,
                                           Dialect dialect) {
  const std::vector<std::string_view> lines = split_lines(text);
  AnnotationReader reader(static_cast<int>(lines.size()));
  std::vector<ErrorComment> errors;
  int number = 0;
  for (const std::string_view line : lines) {
    ErrorComment comment{{.file = file, .line = ++number, .line_text = line}};
    const std::size_t marker = find_marker(line);
    if (marker == kNowhere) {
      if (dialect != Dialect::kRustc) refuse_spaced_marker(comment);
      continue;
    }
    std::string_view rest = line.substr(marker + 2);
    comment.take_revisions(rest);
    comment.require_declared(revisions);
    rest.remove_prefix(1);
    comment.annotation.line = reader.take_target(comment, rest);
    rest = trim(rest);
    if (!take_kind(comment, rest, dialect)) continue;
    read_subject(comment, rest, dialect);
    errors.push_back(std::move(comment));
  }
  return errors;
}

std::string unknown_rule(std::string_view id) {
  const std::string advice = suggestion(id, rule_ids());
  return fmt::format("unknown rule `{}`{}", id,
                     advice.empty() ? "; `fieldspec rules` lists them" : advice);
}

}  // namespace fieldspec
