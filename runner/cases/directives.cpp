// The `//@` lines of a case, in the dialect of rustc's compiletest.
#include "runner/cases/directives.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <optional>
#include <span>

#include "reports/record.h"
#include "reports/text.h"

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
};

// In these two lists a name that ends in `*` stands for all that begin so.
constexpr std::string_view kHarmless =
    "check-run-results check-stdout compare-output-by-lines dont-check-compiler-stderr "
    "dont-check-compiler-stdout dont-check-failure-status dont-require-annotations error-pattern "
    "forbid-output ignore-android ignore-apple ignore-backends ignore-compare-mode-* "
    "ignore-cross-compile ignore-emscripten ignore-msvc ignore-parallel-frontend ignore-pass "
    "ignore-sgx ignore-stage1 ignore-wasm* ignore-windows* needs-unwind no-auto-check-cfg "
    "no-prefer-dynamic normalize-* only-64bit pp-exact pretty-* reference regex-error-pattern "
    "run-rustfix rustfix-only-machine-applicable stderr-per-bitwidth unused-revision-names";

constexpr std::string_view kUnhonoured =
    "add-core-stubs add-minicore assembly-output aux-bin aux-codegen-backend build-aux-docs "
    "doc-flags exact-llvm-major-version exec-env filecheck-flags force-host ignore-* incremental "
    "known-bug llvm-cov-flags max-llvm-major-version min-* minicore-compile-flags needs-* only-* "
    "proc-macro remap-src-base run-crash run-fail-or-crash run-flags rustc-env should-fail "
    "should-ice test-mir-pass unset-exec-env unset-rustc-env";

bool is_listed(std::string_view list, std::string_view name) {
  return std::ranges::any_of(split_words(list), [&](std::string_view entry) {
    return entry.ends_with('*') ? name.starts_with(entry.substr(0, entry.size() - 1))
                                : name == entry;
  });
}

const Valued* valued_named(std::string_view name) {
  const auto* found = std::ranges::find(kValued, name, &Valued::name);
  return found == std::end(kValued) ? nullptr : found;
}

std::optional<Kind> kind_of(std::string_view name) {
  if (const Valued* valued = valued_named(name)) return valued->kind;
  if (from_string<Mode>(name)) return Kind::kMode;
  if (is_listed(kHarmless, name)) return Kind::kHarmless;
  if (is_listed(kUnhonoured, name)) return Kind::kUnhonoured;
  return std::nullopt;
}

std::vector<std::string_view> directive_names() {
  std::vector<std::string_view> names = names_of<Mode>();
  for (const Valued& valued : kValued) names.push_back(valued.name);
  for (const std::string_view list : {kHarmless, kUnhonoured}) {
    std::ranges::copy_if(split_words(list), std::back_inserter(names),
                         [](std::string_view name) { return !name.ends_with('*'); });
  }
  return names;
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
  directive.value = trim(rest.substr(1, rest.find(" //") - 1));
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
    const std::string advice = suggestion(directive.name, directive_names());
    if (advice.empty() && strictness == Strictness::kProgram) return false;
    directive.refuse(text,
                     fmt::format("unknown directive `{}`{}", directive.name,
                                 advice.empty() ? "; a plain comment begins with `// `" : advice));
  }
  directive.kind = *kind;
  if (const Valued* valued = valued_named(directive.name)) {
    read_value(directive, *valued, trim(text.substr(directive.name.size())));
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
    } else if (comment.starts_with("//")) {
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
  for (const Directive& directive : directives) directive.require_declared(declared);
  return declared;
}

}  // namespace fieldspec
