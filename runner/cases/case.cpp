// From a file's directives and annotations to its cases.
#include "runner/cases/case.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <map>

#include "oracle/base/limits.h"
#include "oracle/text.h"
#include "reports/text.h"
#include "runner/cases/annotations.h"
#include "runner/cases/directives.h"
#include "runner/system/files.h"

namespace fieldspec {
namespace {

namespace fs = std::filesystem;
using Kind = Directive::Kind;

constexpr int kAuxiliaryDepthLimit = 16;

std::string decode_source(std::string_view bytes, std::string_view label) {
  if (bytes.size() > kFileSizeLimit.value) {
    throw LimitError(fmt::format("{}: past the limit on {} ({} {})", label, kFileSizeLimit.name,
                                 kFileSizeLimit.value, kFileSizeLimit.unit));
  }
  return decode_text(bytes, label);
}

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

// Of a range such as `2018..2024`, compiletest takes the first.
Edition read_edition(const Directive& directive, std::string_view value) {
  const std::optional<Edition> edition = parse_edition(trim(value.substr(0, value.find(".."))));
  if (!edition) {
    directive.refuse(value, fmt::format("unknown edition `{}`; the editions are 2015, 2018, 2021 "
                                        "and 2024",
                                        value));
  }
  return *edition;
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

// Flags that choose only how rustc words its errors, or which warnings it gives.
bool is_cosmetic(std::string_view flag, std::string_view value) {
  if (flag == "-A" || flag == "-W") return replace_all(value, "-", "_") != "overflowing_literals";
  if (flag == "-Z") {
    return value.starts_with("deduplicate-diagnostics") || value.starts_with("ui-testing") ||
           value.starts_with("macro-backtrace") || value.starts_with("write-long-types-to-disk");
  }
  return flag == "--diagnostic-width" || flag == "--check-cfg";
}

// Builds one case from the directives of its file and of the auxiliary files that they name.
class CaseBuilder {
 public:
  explicit CaseBuilder(Case& subject) : subject_(subject) {}

  void apply(const Directive& directive) {
    if (directive.kind == Kind::kMode) {
      subject_.mode = from_string<Mode>(directive.name);
    } else if (directive.kind == Kind::kSpec) {
      subject_.spec = read_spec(directive);
      subject_.names_spec = true;
    } else if (directive.kind == Kind::kFailureStatus) {
      subject_.exit_code = read_status(directive);
    } else if (directive.kind == Kind::kRule) {
      for (const std::string_view id : split_words(directive.value, ", \t")) {
        if (find_rule(id) == nullptr) directive.refuse(id, unknown_rule(id));
        subject_.subjects.emplace_back(id);
      }
    } else {
      shape(subject_.program.root, directive, 0);
    }
  }

 private:
  // Applies the directives that an auxiliary crate may have too.
  void shape(CrateSource& crate, const Directive& directive, int depth) {
    if (directive.kind == Kind::kEdition) {
      crate.edition = read_edition(directive, directive.value);
    } else if (directive.kind == Kind::kCompileFlags) {
      apply_flags(crate, directive);
    } else if (directive.kind == Kind::kAuxBuild || directive.kind == Kind::kAuxCrate) {
      add_dependency(directive, depth);
    } else if (directive.kind == Kind::kUnhonoured) {
      skip(fmt::format("the directive `{}` cannot be honoured", directive.name));
    }
  }

  void apply_flags(CrateSource& crate, const Directive& directive) {
    const std::vector<std::string_view> words = split_words(directive.value);
    for (auto word = words.begin(); word != words.end(); ++word) {
      const bool is_long = word->starts_with("--");
      const std::string_view flag = word->substr(0, is_long ? word->find('=') : 2);
      std::string_view value =
          word->substr(std::min(flag.size() + (is_long ? 1 : 0), word->size()));
      if (value.empty() && std::next(word) != words.end()) value = *++word;
      if (flag == "--edition") {
        crate.edition = read_edition(directive, value);
      } else if (flag == "--crate-type" && (value == "lib" || value == "rlib" || value == "bin")) {
        crate.is_library = value != "bin";
      } else if (flag == "--cfg" && value.find('=') == std::string_view::npos) {
        crate.cfg.emplace_back(value);
      } else if (!is_cosmetic(flag, value)) {
        skip(fmt::format("`compile-flags: {}` cannot be honoured", directive.value));
      }
    }
  }

  void add_dependency(const Directive& directive, int depth) {
    if (depth == kAuxiliaryDepthLimit) {
      directive.refuse(directive.value, fmt::format("past the limit on auxiliary crates that load "
                                                    "one another ({}); is there a cycle?",
                                                    depth));
    }
    CrateSource crate = name_dependency(directive);
    if (fs::path(crate.file).is_absolute()) {
      directive.refuse(directive.value, "name the file by its path from the folder `auxiliary`");
    }
    const auto& known = subject_.program.dependencies;
    if (std::ranges::find(known, crate.name, &CrateSource::name) != known.end()) return;
    const fs::path file = subject_.file.parent_path() / "auxiliary" / crate.file;
    crate.file = display_path(file);
    try {
      crate.text = decode_source(read_file(file), crate.file);
    } catch (const InputError& error) {
      directive.refuse(directive.value, error.what());
    }
    for (const Directive& own : read_directives(crate.text, crate.file, Strictness::kProgram)) {
      if (own.is_for(subject_.revision)) shape(crate, own, depth + 1);
    }
    subject_.program.dependencies.push_back(std::move(crate));
  }

  static CrateSource name_dependency(const Directive& directive) {
    if (directive.kind == Kind::kAuxBuild) {
      return {.file = std::string(directive.value),
              .name = replace_all(fs::path(directive.value).stem().string(), "-", "_"),
              .is_library = true,
              .in_extern_prelude = false};
    }
    const std::vector<std::string_view> parts = split_words(directive.value, "=");
    if (parts.size() != 2) {
      directive.refuse(directive.value,
                       fmt::format("`aux-crate` names a crate and a file; did you mean `{}={}`?",
                                   fs::path(directive.value).stem().string(), directive.value));
    }
    return {.file = std::string(trim(parts[1])),
            .name = std::string(trim(parts[0])),
            .is_library = true};
  }

  void skip(std::string reason) {
    if (subject_.skip.empty()) subject_.skip = std::move(reason);
  }

  Case& subject_;
};

void apply_directives(Case& subject, const std::vector<Directive>& directives) {
  if (!subject.revision.empty()) subject.program.root.cfg.push_back(subject.revision);
  CaseBuilder builder(subject);
  for (const Directive* directive : select(directives, subject.revision)) builder.apply(*directive);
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

// From `<name>.<revision>.run.stdout`, or else `<name>.run.stdout`.
std::optional<std::string> expected_output(const Case& subject) {
  for (const std::string& extension :
       {subject.revision + ".run.stdout", std::string("run.stdout")}) {
    const fs::path file = fs::path(subject.file).replace_extension(extension);
    std::error_code ignored;
    if (fs::exists(file, ignored)) return decode_text(read_file(file), display_path(file));
  }
  return std::nullopt;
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

}  // namespace

std::vector<Case> parse_cases(std::string_view bytes, const fs::path& file) {
  Case whole{.program = {{.file = label_of(file)}}, .file = file};
  CrateSource& source = whole.program.root;
  std::vector<Directive> directives;
  std::vector<std::string_view> revisions;
  std::vector<ErrorComment> comments;
  note_problem(whole, [&] {
    source.text = decode_source(bytes, source.file);
    directives = read_directives(source.text, source.file, Strictness::kCase);
    revisions = declared_revisions(directives);
    comments = read_annotations(source.text, source.file, revisions);
  });
  if (!whole.problem.empty()) return {whole};

  if (revisions.empty()) revisions.emplace_back();
  std::vector<Case> cases;
  for (const std::string_view revision : revisions) {
    Case& subject = cases.emplace_back(whole);
    subject.revision = revision;
    note_problem(subject, [&] {
      apply_directives(subject, directives);
      apply_annotations(subject, comments);
      subject.output = expected_output(subject);
    });
  }
  return cases;
}

Case parse_program(std::string_view bytes, const fs::path& file, const ProgramOptions& options) {
  const std::string label = label_of(file);
  const std::string text = decode_source(bytes, label);
  std::vector<Directive> directives = read_directives(text, label, Strictness::kProgram);
  Case subject{.id = label,
               .program = {{.file = label, .text = text}},
               .file = file,
               .revision = std::string(choose_revision(directives, label, options))};
  std::erase_if(directives, [&](const Directive& directive) {
    return directive.kind == Kind::kMode || directive.kind == Kind::kRule ||
           (directive.kind == Kind::kSpec && options.spec) ||
           (directive.kind == Kind::kEdition && options.edition);
  });
  apply_directives(subject, directives);
  if (options.spec) subject.spec = *options.spec;
  if (options.edition) subject.program.root.edition = *options.edition;
  if (options.is_library) subject.program.root.is_library = true;
  return subject;
}

}  // namespace fieldspec
