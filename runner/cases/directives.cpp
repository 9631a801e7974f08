// The `//@` lines of a case, in the dialect of rustc's compiletest.
#include "runner/cases/directives.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "reports/record.h"
#include "reports/text.h"
#include "runner/cases/conditions.h"

namespace fieldspec {
namespace {

using Kind = Directive::Kind;

struct Valued {
  std::string_view name;
  Kind kind;
  std::string_view example;
};

constexpr Valued kValued[] = {
    {"spec", Kind::kSpec, "rfc3681"},
    {"edition", Kind::kEdition, "2021"},
    {"revisions", Kind::kRevisions, "a b"},
    {"aux-build", Kind::kAuxBuild, "file.rs"},
    {"aux-crate", Kind::kAuxCrate, "name=file.rs"},
    {"compile-flags", Kind::kCompileFlags, "--crate-type=lib"},
    {"failure-status", Kind::kFailureStatus, "101"},
    {"rule", Kind::kRule, "rfc3681.rest.privacy"},
    {"unused-revision-names", Kind::kUnusedRevisions, "a b"},
    {"dont-require-annotations", Kind::kOptionalAnnotations, "ERROR"},
    {"error-pattern", Kind::kOutputCheck, "index out of bounds"},
    {"regex-error-pattern", Kind::kOutputCheck, "index .* bounds"},
    {"forbid-output", Kind::kOutputCheck, "panicked"},
    {"normalize-stdout", Kind::kOutputCheck, R"("\d+" -> "N")"},
    {"normalize-stderr", Kind::kOutputCheck, R"("\d+" -> "N")"},
    {"normalize-stderr-32bit", Kind::kOutputCheck, R"("\d+" -> "N")"},
    {"normalize-stderr-64bit", Kind::kOutputCheck, R"("\d+" -> "N")"},
};

// The directives that need no value, or whose value is not read.
constexpr std::pair<Kind, std::string_view> kPlain[] = {
    {Kind::kCrashMode, "run-crash run-fail-or-crash"},
    {Kind::kKnownBug, "known-bug"},
    {Kind::kAuxiliary, "ignore-auxiliary"},
    {Kind::kEnvironment, "exec-env rustc-env unset-exec-env unset-rustc-env"},
    {Kind::kOutputCheck, "check-run-results check-stdout compare-output-by-lines"},
    // These concern the wording of errors, the harness itself, or other suites than the UI tests.
    {Kind::kHarmless,
     "build-aux-docs check-test-line-numbers-match disable-gdb-pretty-printers doc-flags "
     "dont-check-compiler-stderr dont-check-compiler-stdout dont-check-failure-status "
     "filecheck-flags ignore-pass incremental llvm-cov-flags no-auto-check-cfg no-pass-override "
     "no-prefer-dynamic pp-exact pretty-compare-only pretty-expanded pretty-mode reference "
     "remap-src-base run-rustfix rustfix-only-machine-applicable skip-filecheck "
     "stderr-per-bitwidth unique-doc-out-dir"},
    {Kind::kUnhonoured,
     "add-core-stubs add-minicore assembly-output aux-bin aux-codegen-backend force-host "
     "minicore-compile-flags proc-macro run-flags should-fail should-ice test-mir-pass"},
};

const Valued* valued_named(std::string_view name) {
  const auto* found = std::ranges::find(kValued, name, &Valued::name);
  return found == std::end(kValued) ? nullptr : found;
}

std::optional<Kind> kind_of(std::string_view name) {
  if (const Valued* valued = valued_named(name)) return valued->kind;
  if (from_string<Mode>(name)) return Kind::kMode;
  for (const auto& [kind, names] : kPlain) {
    if (has_word(names, name)) return kind;
  }
  if (name.starts_with("ignore-tidy-")) return Kind::kHarmless;
  // Earlier versions of compiletest spelt these with `-test`.
  if (name == "normalize-stderr-test" || name == "normalize-stdout-test") return Kind::kOutputCheck;
  return is_condition(name) ? std::optional(Kind::kCondition) : std::nullopt;
}

std::string suggest_directive(std::string_view name) {
  const std::vector<std::string> conditions = condition_names();
  std::vector<std::string_view> names = names_of<Mode>();
  for (const Valued& valued : kValued) names.push_back(valued.name);
  for (const auto& plain : kPlain) {
    std::ranges::copy(split_words(plain.second), std::back_inserter(names));
  }
  names.insert(names.end(), conditions.begin(), conditions.end());
  return suggestion(name, names);
}

std::string_view leading_name(std::string_view text) {
  return text.substr(0, text.find_first_of(": \t="));
}

// `// @ run-pass` and `// run-pass` would otherwise pass for comments, and the case would quietly
// test something else.
void refuse_lookalike(const Directive& directive, std::string_view comment, Strictness strictness) {
  const std::string_view body = trim(comment.substr(2));
  const bool has_mark = body.starts_with('@');
  const std::string_view meant = has_mark ? trim(body.substr(1)) : body;
  const std::string_view unscoped =
      meant.starts_with('[') ? meant.substr(meant.find(']') + 1) : meant;
  const bool is_lookalike =
      has_mark ? kind_of(leading_name(trim(unscoped))).has_value()
               : strictness == Strictness::kCase && from_string<Mode>(meant).has_value();
  if (is_lookalike) {
    directive.refuse(comment, fmt::format("a directive begins with `//@`; did you mean `//@{}{}`?",
                                          meant.starts_with('[') ? "" : " ", meant));
  }
}

void read_value(Directive& directive, const Valued& valued, std::string_view rest) {
  if (!rest.starts_with(':')) {
    const std::string_view value = trim(rest.substr(rest.starts_with('=') ? 1 : 0));
    directive.refuse(rest, fmt::format("`{0}` needs a colon; did you mean `//@ {0}: {1}`?",
                                       valued.name, value.empty() ? valued.example : value));
  }
  // A pattern runs to the end of its line, whatever it holds.
  const bool may_have_comment = valued.kind != Kind::kOutputCheck;
  directive.value = trim(may_have_comment ? rest.substr(1, rest.find(" //") - 1) : rest.substr(1));
  if (directive.value.empty() && valued.kind != Kind::kCompileFlags) {
    directive.refuse(rest, fmt::format("`{0}` needs a value, as in `//@ {0}: {1}`", valued.name,
                                       valued.example));
  }
}

// Reads what follows `//@`. Says whether it is a directive.
bool read_directive(Directive& directive, std::string_view text, Strictness strictness) {
  directive.take_revisions(text);
  text = trim(text);
  directive.name = leading_name(text);
  const std::optional<Kind> kind = kind_of(directive.name);
  if (!kind) {
    const std::string advice = suggest_directive(directive.name);
    const bool is_like_condition =
        has_word("only ignore needs", directive.name.substr(0, directive.name.find('-')));
    // A program is judged wherever it is, so its conditions do not matter.
    if ((advice.empty() || is_like_condition) && strictness == Strictness::kProgram) return false;
    directive.refuse(text,
                     fmt::format("unknown directive `{}`{}", directive.name,
                                 advice.empty() ? "; a plain comment begins with `// `" : advice));
  }
  directive.kind = *kind;
  const std::string_view rest = trim(text.substr(directive.name.size()));
  if (const Valued* valued = valued_named(directive.name)) {
    read_value(directive, *valued, rest);
  } else {
    directive.value = trim(rest.substr(rest.starts_with(':') ? 1 : 0));
  }
  return true;
}

}  // namespace

std::vector<Directive> read_directives(std::string_view text, std::string_view file,
                                       Strictness strictness) {
  std::vector<Directive> directives;
  int number = 0;
  for (const std::string_view line : split_lines(text)) {
    Directive directive{{.file = file, .line = ++number, .line_text = line}};
    const std::string_view comment = trim(line);
    if (comment.starts_with("//@")) {
      if (read_directive(directive, trim(comment.substr(3)), strictness)) {
        directives.push_back(std::move(directive));
      }
    } else if (comment.starts_with("//") && strictness != Strictness::kRustcTest) {
      refuse_lookalike(directive, comment, strictness);
    }
  }
  return directives;
}

std::vector<std::string_view> declared_revisions(const std::vector<Directive>& directives) {
  constexpr std::size_t kRevisionsLimit = 64;
  std::vector<std::string_view> declared;
  for (const Directive& directive : directives) {
    if (directive.kind != Kind::kRevisions) continue;
    for (const std::string_view name : split_words(directive.value, ", \t")) {
      if (std::ranges::find(declared, name) != declared.end()) {
        directive.refuse(name, fmt::format("the revision `{}` is declared twice", name));
      }
      if (declared.size() == kRevisionsLimit) {
        directive.refuse(name, fmt::format("past the limit on revisions ({})", kRevisionsLimit));
      }
      declared.push_back(name);
    }
  }
  const std::vector<std::string_view> allowed = allowed_revisions(directives);
  for (const Directive& directive : directives) directive.require_declared(allowed);
  return declared;
}

std::vector<std::string_view> allowed_revisions(const std::vector<Directive>& directives) {
  std::vector<std::string_view> allowed;
  for (const Directive& directive : directives) {
    if (directive.kind != Kind::kRevisions && directive.kind != Kind::kUnusedRevisions) continue;
    std::ranges::copy(split_words(directive.value, ", \t"), std::back_inserter(allowed));
  }
  return allowed;
}

}  // namespace fieldspec
