// From a file's directives and annotations to its cases.
#include "runner/cases/case.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <map>

#include "oracle/text.h"
#include "reports/text.h"
#include "runner/cases/annotations.h"
#include "runner/cases/conditions.h"
#include "runner/cases/crates.h"
#include "runner/cases/directives.h"
#include "runner/cases/lints.h"
#include "runner/cases/modules.h"
#include "runner/cases/package.h"
#include "runner/system/files.h"

namespace fieldspec {
namespace {

namespace fs = std::filesystem;
using Kind = Directive::Kind;

constexpr int kFirstCrashCode = 128;

std::string label_of(const fs::path& file) { return file == "-" ? "<stdin>" : display_path(file); }

// The directives for one revision, with those for all revisions first so that its own prevail.
// Throws if two at the same level give different values to what can have only one.
std::vector<const Directive*> select(const std::vector<Directive>& directives,
                                     std::string_view revision) {
  std::vector<const Directive*> selected;
  for (const bool is_general : {true, false}) {
    std::map<Kind, const Directive*> first;
    for (const Directive& directive : directives) {
      if (directive.revisions.empty() != is_general || !directive.is_for(revision)) continue;
      selected.push_back(&directive);
      const Kind kind = directive.kind;
      if (kind != Kind::kMode && kind != Kind::kSpec && kind != Kind::kEdition) continue;
      const Directive& earlier = *first.try_emplace(kind, &directive).first->second;
      if (earlier.name != directive.name || earlier.value != directive.value) {
        directive.refuse(directive.name, fmt::format("this contradicts `{}` on line {}",
                                                     trim(earlier.line_text), earlier.line));
      }
    }
  }
  return selected;
}

Spec read_spec(const Directive& directive) {
  try {
    return Spec::parse(directive.value);
  } catch (const SpecError& error) {
    directive.refuse(directive.value, error.what());
  }
}

int read_status(const Directive& directive) {
  int status = 0;
  const char* end = directive.value.data() + directive.value.size();
  const auto [stop, error] = std::from_chars(directive.value.data(), end, status);
  if (error != std::errc() || stop != end) {
    directive.refuse(directive.value, "`failure-status` needs a number, such as 101");
  }
  return status;
}

// Applies a directive that says what is expected, or whether the case is run at all.
void apply_expectation(Case& subject, const Directive& directive) {
  switch (directive.kind) {
    case Kind::kMode:
      subject.mode = from_string<Mode>(directive.name);
      if (subject.dialect == Dialect::kRustc) subject.failure_codes.most = kFirstCrashCode - 1;
      break;
    case Kind::kCrashMode:
      subject.mode = Mode::kRunFail;
      subject.failure_codes = {.least = directive.name == "run-crash" ? kFirstCrashCode : 1};
      break;
    case Kind::kSpec:
      subject.spec = read_spec(directive);
      subject.names_spec = true;
      break;
    case Kind::kFailureStatus:
      subject.exit_code = read_status(directive);
      break;
    case Kind::kRule:
      for (const std::string_view id : split_words(directive.value, ", \t")) {
        if (find_rule(id) == nullptr) directive.refuse(id, unknown_rule(id));
        subject.subjects.emplace_back(id);
      }
      break;
    case Kind::kKnownBug:
      subject.is_known_bug = true;
      break;
    case Kind::kOptionalAnnotations:
      if (directive.value.starts_with("ERROR")) subject.may_omit_errors = true;
      break;
    case Kind::kCondition:
      skip_case(subject, unmet_condition(directive.name, directive.value));
      break;
    case Kind::kOutputCheck:
      if (subject.checks.add(directive)) break;
      skip_case(subject,
                fmt::format("the regular expression of `{}` cannot be read", directive.name));
      break;
    default:
      break;
  }
}

void apply_annotations(Case& subject, const std::vector<ErrorComment>& comments) {
  for (const ErrorComment& comment : comments) {
    if (!comment.is_for(subject.revision)) continue;
    if (!subject.mode) subject.mode = Mode::kCheckFail;
    if (Expectation{*subject.mode}.is_acceptance()) {
      comment.refuse(comment.line_text.substr(comment.line_text.find("//")),
                     fmt::format("a `{}` case cannot expect an error; did you mean `check-fail`?",
                                 to_string(*subject.mode)));
    }
    subject.annotations.push_back(comment.annotation);
  }
}

// The text of `<name>.<revision>.<extension>`, or else of `<name>.<extension>`.
std::optional<std::string> file_beside(const Case& subject, const std::string& extension) {
  for (const std::string& ending : {subject.revision + "." + extension, extension}) {
    const fs::path file = fs::path(subject.file).replace_extension(ending);
    std::error_code ignored;
    if (fs::exists(file, ignored)) return decode_text(read_file(file), display_path(file));
  }
  return std::nullopt;
}

void read_expected_output(Case& subject) {
  subject.output = file_beside(subject, "run.stdout");
  if (!subject.checks.needs_files() ||
      !Expectation{subject.mode.value_or(Mode::kRunPass)}.is_run()) {
    return;
  }
  if (!subject.output) subject.output.emplace();
  subject.error_output = file_beside(subject, "run.stderr").value_or("");
}

// In a case that is to be rejected, `failure-status` is the compiler's own exit code.
void skip_expected_crash(Case& subject) {
  if (!subject.exit_code || !Expectation{subject.mode.value_or(Mode::kRunPass)}.is_rejection())
    return;
  if (subject.exit_code != 1) skip_case(subject, "`failure-status` expects the compiler to crash");
  subject.exit_code.reset();
}

void read_revision(Case& subject, const std::vector<Directive>& directives,
                   const std::vector<ErrorComment>& comments) {
  const std::vector<const Directive*> selected = select(directives, subject.revision);
  if (subject.dialect == Dialect::kRustc) subject.mode = Mode::kCheckFail;
  for (const Directive* directive : selected) apply_expectation(subject, *directive);
  const FlagEffects effects = build_program(subject, selected);
  read_modules(subject.program, subject.spec);
  apply_annotations(subject, comments);
  mark_lints(subject, effects.denied_lints);
  skip_expected_crash(subject);
  read_expected_output(subject);
}

// Runs `read`, and makes any fault that it meets the case's problem.
template <typename Read>
void note_problem(Case& subject, const Read& read) {
  try {
    read();
  } catch (const CaseError& error) {
    subject.problem = error.what();
    subject.problem_line = error.line();
  } catch (const InputError& error) {
    subject.problem = error.what();
  }
}

std::string_view choose_revision(const std::vector<Directive>& directives, const std::string& label,
                                 const ProgramOptions& options) {
  const std::vector<std::string_view> declared = declared_revisions(directives);
  if (options.revision) {
    if (std::ranges::find(declared, *options.revision) != declared.end()) return *options.revision;
    throw InputError(fmt::format("{}: there is no revision `{}`{}", label, *options.revision,
                                 suggestion(*options.revision, declared)));
  }
  for (const Directive& directive : directives) {
    if (directive.kind == Kind::kSpec && !directive.revisions.empty() &&
        read_spec(directive) == options.spec) {
      return directive.revisions.front();
    }
  }
  return declared.empty() ? "" : declared.front();
}

// Gives the program what its package's manifest says, if its file is the root of a target.
void apply_manifest(Case& subject) {
  std::optional<CargoCrates> crates = cargo_crates_of(subject.file);
  if (!crates) return;
  CrateSource& root = subject.program.root;
  // A program in `tests` is more likely a case than a target, whose `main` cargo would not run.
  if (std::ranges::count(crates->target.crate.cfg, "test") > 0 && contains(root.text, "fn main"))
    return;
  crates->target.crate.file = std::move(root.file);
  crates->target.crate.text = std::move(root.text);
  root = std::move(crates->target.crate);
  if (!crates->library) return;
  CrateSource& library = subject.program.dependencies.emplace_back(crates->library->crate);
  library.file = display_path(crates->library->file);
  library.text = decode_source(read_file(crates->library->file), library.file);
}

}  // namespace

std::vector<Case> parse_cases(std::string_view bytes, const fs::path& file, Dialect dialect) {
  Case whole{.program = {{.file = label_of(file)}}, .dialect = dialect, .file = file};
  CrateSource& source = whole.program.root;
  std::vector<Directive> directives;
  std::vector<std::string_view> revisions;
  std::vector<ErrorComment> comments;
  note_problem(whole, [&] {
    source.text = decode_source(bytes, source.file);
    directives =
        read_directives(source.text, source.file,
                        dialect == Dialect::kRustc ? Strictness::kRustcTest : Strictness::kCase);
    revisions = declared_revisions(directives);
    comments = read_annotations(source.text, source.file, allowed_revisions(directives), dialect);
  });
  if (std::ranges::count(directives, Kind::kAuxiliary, &Directive::kind) > 0) return {};
  if (!whole.problem.empty()) return {whole};

  if (revisions.empty()) revisions.emplace_back();
  std::vector<Case> cases;
  for (const std::string_view revision : revisions) {
    Case& subject = cases.emplace_back(whole);
    subject.revision = revision;
    note_problem(subject, [&] { read_revision(subject, directives, comments); });
  }
  return cases;
}

void forget_expectation(Case& subject) {
  subject.names_spec = false;
  subject.mode.reset();
  subject.annotations.clear();
  subject.subjects.clear();
  subject.output.reset();
  subject.exit_code.reset();
  subject.failure_codes = {};
  subject.error_output.reset();
  subject.checks = {};
  subject.is_known_bug = false;
}

Case parse_program(std::string_view bytes, const fs::path& file, const ProgramOptions& options) {
  const std::string label = label_of(file);
  const std::string text = decode_source(bytes, label);
  std::vector<Directive> directives = read_directives(text, label, Strictness::kProgram);
  Case subject{.id = label,
               .program = {{.file = label, .text = text}},
               .dialect = options.dialect,
               .file = file,
               .revision = std::string(choose_revision(directives, label, options))};
  const bool is_case = std::ranges::any_of(directives, [](const Directive& directive) {
    return directive.kind != Kind::kSpec && directive.kind != Kind::kEdition;
  });
  std::erase_if(directives, [&](const Directive& directive) {
    return directive.kind == Kind::kMode || (directive.kind == Kind::kSpec && options.spec) ||
           (directive.kind == Kind::kEdition && options.edition);
  });
  const std::vector<const Directive*> selected = select(directives, subject.revision);
  for (const Directive* directive : selected) {
    if (directive->kind == Kind::kSpec) apply_expectation(subject, *directive);
  }
  // Text that comes from no file has no folder to find a manifest or modules in.
  const bool has_folder = !label.starts_with('<');
  const bool may_be_target = has_folder && options.dialect == Dialect::kFieldspec && !is_case;
  if (may_be_target) apply_manifest(subject);
  CrateSource& root = subject.program.root;
  root.is_edition_assumed = !root.package && !options.edition &&
                            std::ranges::count(selected, Kind::kEdition, &Directive::kind) == 0;
  build_program(subject, selected);
  if (options.spec) subject.spec = *options.spec;
  if (options.edition) root.edition = *options.edition;
  // Cargo gives the root of a library this name.
  const bool is_lib_rs = file.filename() == "lib.rs" && text.find("fn main") == std::string::npos;
  if (options.is_library || (is_lib_rs && !root.package)) root.is_library = true;
  if (has_folder) read_modules(subject.program, subject.spec);
  return subject;
}

}  // namespace fieldspec
