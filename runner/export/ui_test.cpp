#include "runner/export/ui_test.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>
#include <utility>

#include "reports/reference_id.h"
#include "reports/text.h"
#include "runner/export/compiletest.h"
#include "runner/implementations/rustc_errors.h"
#include "runner/implementations/tool.h"
#include "runner/search/case_files.h"

namespace fieldspec {
namespace {

constexpr std::string_view kFeatureLine = "#![feature(default_field_values)]\n";

constexpr std::size_t kTidyColumns = 100;

std::size_t columns_of(std::string_view line) {
  constexpr unsigned kMask = 0xC0;
  constexpr unsigned kContinuation = 0x80;
  return static_cast<std::size_t>(std::ranges::count_if(
      line, [](char byte) { return (static_cast<unsigned char>(byte) & kMask) != kContinuation; }));
}

// compiletest looks for an annotation's text within the message, so its first words will do.
std::string within_limit(std::string annotation) {
  while (columns_of(annotation) > kTidyColumns && contains(annotation, " "))
    annotation.resize(annotation.rfind(' '));
  return annotation;
}

// What tidy must be told of the text. It refuses such a line where there is no need for it.
std::string tidy_waivers(std::string_view text) {
  const auto is_long = [](std::string_view line) { return columns_of(line) > kTidyColumns; };
  std::string lines;
  if (std::ranges::any_of(split_lines(text), is_long)) lines += "// ignore-tidy-linelength\n";
  if (contains(text, "\t")) lines += "// ignore-tidy-tab\n";
  return lines;
}

// The opening comment, and the rest, with none of fieldspec's directives or annotations.
std::pair<std::string, std::string> split_comment(const CrateSource& crate) {
  const std::string text = search::without_markup(without_feature_attribute(crate.text));
  std::string comment;
  std::string code;
  for (const std::string_view line : split_lines(text)) {
    if (code.empty() && trim(line).empty()) continue;
    const bool is_comment = code.empty() && (line.starts_with("// ") || line == "//");
    (is_comment ? comment : code) += fmt::format("{}\n", line);
  }
  if (!tidy_waivers(comment).empty()) {
    comment = as_comment(replace_all(replace_all("\n" + comment, "\n//", " "), "\n", ""));
  }
  return {comment, code};
}

// Puts each message after its line, or on a line below if it is not the first or does not fit.
std::string with_annotations(const std::string& text, const std::vector<UiMessage>& messages) {
  std::string annotated;
  int number = 0;
  for (const std::string_view line : split_lines(text)) {
    annotated += line;
    ++number;
    bool is_first = true;
    char pointer = '^';
    for (const UiMessage& message : messages) {
      if (message.line != number) continue;
      const std::string words = fmt::format("{} {}", message.kind, message.text);
      if (std::exchange(is_first, false) &&
          columns_of(fmt::format("{} //~ {}", line, words)) <= kTidyColumns) {
        annotated += " //~ " + words;
        continue;
      }
      const std::string_view indent = line.substr(0, line.find_first_not_of(' '));
      annotated += '\n' + within_limit(fmt::format("{}//~{} {}", indent, pointer, words));
      pointer = '|';
    }
    annotated += '\n';
  }
  for (const UiMessage& message : messages) {
    if (message.line == 0)
      annotated += within_limit(fmt::format("//~? {} {}", message.kind, message.text)) + '\n';
  }
  return annotated;
}

class UiTestWriter {
 public:
  UiTestWriter(const Case& subject, const CaseRecord& record, const Purpose& purpose,
               const std::filesystem::path& rustc, const Bounds& bounds)
      : subject_(subject),
        record_(record),
        purpose_(purpose),
        path_(exported_path(subject.id)),
        run_(rustc, bounds) {
    test_.is_known_bug = is_departure(record.results.front().outcome);
    for (const CrateSource& crate : subject.program.dependencies) add_auxiliary(crate);
    CrateSource& root = crates_.emplace_back(subject.program.root);
    root.file = path_.filename().string() + ".rs";
    if (!tests_own_cfg(root)) root.cfg.clear();
  }

  UiTest write() && {
    const UiOutput first = find_mode();
    if (first.has_crashed)
      return {.obstacle = "rustc crashes on it, or rejects its auxiliary crate"};
    // The directives and the annotations move the lines that the snapshot names.
    UiOutput output = compile(text());
    if (!test_.is_known_bug && !output.messages.empty())
      output = compile(with_annotations(text(), output.messages));
    if (output.has_failed != first.has_failed || output.messages.size() != first.messages.size()) {
      return {.obstacle = "its annotations would change what it means"};
    }
    add_file(".stderr", output.snapshot);
    if (Expectation{mode_}.is_run()) {
      const Observation observed = run_.execute();
      add_file(".run.stdout", observed.output.value_or(""));
      add_file(".run.stderr", observed.program_stderr);
    }
    for (CrateSource& crate : crates_)
      test_.files[path_.parent_path() / crate.file] = std::move(crate.text);
    return std::move(test_);
  }

 private:
  // Cases of one folder may share it, so its text depends on none of them.
  void add_auxiliary(const CrateSource& original) {
    CrateSource& crate = crates_.emplace_back(original);
    const auto [comment, code] = split_comment(original);
    crate.file = "auxiliary/" + std::filesystem::path(original.file).filename().string();
    crate.cfg.clear();
    crate.text = fmt::format("{}//@ edition: {}\n{}\n{}\n{}", comment, edition_name(crate.edition),
                             tidy_waivers(code), kFeatureLine, code);
  }

  UiOutput compile(std::string text) {
    crates_.back().text = std::move(text);
    return run_.compile(crates_, action_);
  }

  // The mode says what rustc does, which for a known bug is not what the case expects.
  UiOutput find_mode() {
    UiOutput output = compile(text());
    // A lint that is an error by default decides nothing in the case, so nor may it in the test.
    // Nor does the test's own revision name the others, as the case did.
    for (const UiMessage& message : output.messages) {
      if ((message.kind == "ERROR" && is_foreign_lint({.code = message.code})) ||
          message.code == "unexpected_cfgs")
        allowed_.insert(message.code);
    }
    if (!allowed_.empty()) output = compile(text());
    const Expectation& expected = record_.expected.value();
    mode_ = output.has_failed ? Mode::kCheckFail : Mode::kCheckPass;
    if (output.has_failed || (expected.mode == Mode::kCheckPass && !test_.is_known_bug))
      return output;
    action_ = expected.is_run() ? Request::Action::kRun : Request::Action::kBuild;
    if (expected.is_run()) allowed_.emplace("unused");
    output = compile(text());
    mode_ = output.has_failed ? Mode::kBuildFail : Mode::kBuildPass;
    if (output.has_failed || !expected.is_run()) return output;
    exit_code_ = run_.execute().exit_code.value_or(0);
    mode_ = exit_code_ == 0 ? Mode::kRunPass : Mode::kRunFail;
    return output;
  }

  [[nodiscard]] std::string directives() const {
    constexpr int kLargestPlainCode = 127;
    const CrateSource& root = crates_.back();
    std::string lines = fmt::format("//@ edition: {}\n", edition_name(root.edition));
    if (mode_ != Mode::kCheckFail) {
      lines +=
          fmt::format("//@ {}\n", exit_code_ > kLargestPlainCode ? "run-crash" : to_string(mode_));
    }
    if (Expectation{mode_}.is_run())
      lines += "//@ check-run-results\n//@ exec-env:RUST_BACKTRACE=0\n";
    if (contains(subject_.program.root.text, "panic") && Expectation{mode_}.is_run())
      lines += "//@ needs-unwind\n";
    if (test_.is_known_bug) {
      const std::string issues = fmt::format("{}", fmt::join(purpose_.issues, ", "));
      lines += fmt::format("//@ known-bug: {}\n", issues.empty() ? "unknown" : issues);
    }
    for (const Rule* rule : purpose_.rules) {
      if (rule->spec() == "rfc3681")
        lines += fmt::format("//@ reference: {}\n", reference_id(rule->id));
    }
    if (root.is_library) lines += "//@ compile-flags: --crate-type=lib\n";
    for (const std::string& name : root.cfg)
      lines += fmt::format("//@ compile-flags: --cfg {}\n", name);
    for (const CrateSource& crate : std::span(crates_).first(crates_.size() - 1)) {
      const std::string file = std::filesystem::path(crate.file).filename();
      lines += crate.in_extern_prelude ? fmt::format("//@ aux-crate: {}={}\n", crate.name, file)
                                       : fmt::format("//@ aux-build: {}\n", file);
    }
    return lines;
  }

  // The case's own sentence, the rules, and what is wrong if it is a known bug.
  [[nodiscard]] std::string opening(const std::string& comment) const {
    const Expectation& expected = record_.expected.value();
    std::vector<std::string> paragraphs = {comment, rules_comment(purpose_)};
    if (test_.is_known_bug)
      paragraphs.push_back(known_bug_comment(purpose_, expected, record_.results.front()));
    std::erase(paragraphs, "");
    if (paragraphs.empty()) {
      return as_comment(fmt::format("This test checks that the program below is {}.",
                                    expected.is_rejection() ? "rejected" : "accepted"));
    }
    return fmt::format("{}", fmt::join(paragraphs, "//\n"));
  }

  [[nodiscard]] std::string text() const {
    const auto [comment, code] = split_comment(subject_.program.root);
    std::string attributes(subject_.spec.includes("rfc3681") ? kFeatureLine : "");
    if (!allowed_.empty()) attributes += fmt::format("#![allow({})]\n", fmt::join(allowed_, ", "));
    return fmt::format("{}\n{}{}\n{}{}{}", opening(comment), directives(), tidy_waivers(code),
                       attributes, attributes.empty() ? "" : "\n", code);
  }

  void add_file(const char* extension, const std::string& text) {
    if (!text.empty()) test_.files[path_.string() + extension] = text;
  }

  const Case& subject_;
  const CaseRecord& record_;
  const Purpose& purpose_;
  std::filesystem::path path_;
  UiTestRun run_;
  std::vector<CrateSource> crates_;  // The test's own is the last.
  std::set<std::string> allowed_;
  Request::Action action_ = Request::Action::kCheck;
  Mode mode_ = Mode::kCheckFail;
  int exit_code_ = 0;
  UiTest test_;
};

}  // namespace

std::string export_obstacle(const Case& subject) {
  const Program& program = subject.program;
  if (!has_word("stable rfc3681", subject.spec.name()))
    return "it is about neither RFC 3681 nor stable Rust";
  if (subject.mode == Mode::kUnspecified) return "the RFC leaves it open";
  if (!program.root.modules.empty() || program.root.text.starts_with("#!/"))
    return "it has modules in other files, or a shebang";
  const auto is_involved = [](const CrateSource& crate) {
    return !crate.modules.empty() || tests_own_cfg(crate) || contains(crate.text, "//@ aux-");
  };
  if (std::ranges::any_of(program.dependencies, is_involved))
    return "its auxiliary crate needs other files or flags";
  return "";
}

UiTest make_ui_test(const Case& subject, const CaseRecord& record, const Purpose& purpose,
                    const std::filesystem::path& rustc, const Bounds& bounds) {
  const Result& result = record.results.front();
  if (!record.expected || result.outcome == Outcome::kSkipped) return {.obstacle = result.detail};
  if (record.expected->mode == Mode::kUnspecified) return {.obstacle = "the RFC leaves it open"};
  if (result.outcome == Outcome::kNoFeature) throw RunnerError(result.detail);
  return UiTestWriter(subject, record, purpose, rustc, bounds).write();
}

}  // namespace fieldspec
