#include "runner/cases/crates.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "oracle/base/limits.h"
#include "oracle/text.h"
#include "reports/text.h"
#include "runner/system/files.h"

namespace fieldspec {
namespace {

namespace fs = std::filesystem;

constexpr int kAuxiliaryDepthLimit = 16;

// compiletest sets `with_rest` for the revision `With-Rest`.
std::string revision_cfg(std::string_view revision) {
  std::string name = replace_all(revision, "-", "_");
  for (char& letter : name) {
    letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  }
  return name;
}

// `aux-build: file.rs`, or `aux-crate: modifiers:name=file.rs`.
CrateSource name_dependency(const Directive& directive) {
  if (directive.kind == Directive::Kind::kAuxBuild) {
    return {.file = std::string(directive.value),
            .name = crate_name_of(directive.value),
            .is_library = true,
            .in_extern_prelude = false};
  }
  const std::vector<std::string_view> parts = split_words(directive.value, "=");
  if (parts.size() != 2) {
    directive.refuse(directive.value,
                     fmt::format("`aux-crate` names a crate and a file; did you mean `{}={}`?",
                                 fs::path(directive.value).stem().string(), directive.value));
  }
  const std::size_t name_start = parts[0].rfind(':') + 1;
  return {.file = std::string(trim(parts[1])),
          .name = std::string(trim(parts[0].substr(name_start))),
          .is_library = true,
          .in_extern_prelude = !contains(parts[0].substr(0, name_start), "noprelude")};
}

class ProgramBuilder {
 public:
  explicit ProgramBuilder(Case& subject) : subject_(subject) {}

  // `file` is where the crate's root is.
  FlagEffects build(CrateSource& crate, const fs::path& file,
                    std::span<const Directive* const> directives, int depth) {
    if (subject_.dialect == Dialect::kRustc) {
      crate.edition = Edition::k2015;
      crate.is_feature_gated = true;
    }
    // An auxiliary crate that cannot tell revisions apart is built once for them all.
    if (!subject_.revision.empty() && (depth == 0 || contains(crate.text, "cfg"))) {
      crate.cfg.push_back(revision_cfg(subject_.revision));
    }
    if (has_word("lib rlib", crate_attribute(crate.text, "crate_type"))) crate.is_library = true;
    FlagEffects effects;
    for (const Directive* directive : directives) apply(*directive, crate, file, effects, depth);
    for (const std::string& name : effects.externs) expose(name);
    return effects;
  }

 private:
  void apply(const Directive& directive, CrateSource& crate, const fs::path& file,
             FlagEffects& effects, int depth) {
    using Kind = Directive::Kind;
    // Every tool and program is run without backtraces already.
    const bool sets_variable = directive.kind == Kind::kEnvironment &&
                               !has_word("RUST_BACKTRACE RUST_BACKTRACE=0", directive.value);
    if (directive.kind == Kind::kEdition) {
      crate.edition = read_edition(directive, directive.value);
    } else if (directive.kind == Kind::kAuxBuild || directive.kind == Kind::kAuxCrate) {
      add_dependency(directive, file, depth);
    } else if (directive.kind == Kind::kUnhonoured || sets_variable) {
      skip_case(subject_, fmt::format("the directive `{}` cannot be honoured", directive.name));
    } else if (directive.kind == Kind::kCompileFlags) {
      const bool is_only_checked =
          subject_.mode == Mode::kCheckPass || subject_.mode == Mode::kCheckFail;
      if (!apply_flags(directive, crate, effects) || (effects.is_optimised && !is_only_checked)) {
        skip_case(subject_, fmt::format("`compile-flags: {}` cannot be honoured", directive.value));
      }
    }
  }

  void expose(const std::string& name) {
    auto& known = subject_.program.dependencies;
    const auto found = std::ranges::find(known, name, &CrateSource::name);
    if (found != known.end()) {
      found->in_extern_prelude = true;
    } else {
      skip_case(subject_, fmt::format("`--extern {}` names no auxiliary crate", name));
    }
  }

  // An auxiliary crate's own are in `auxiliary` beside it, or else beside the case's.
  [[nodiscard]] fs::path find_dependency(const fs::path& user, const fs::path& name) const {
    std::error_code ignored;
    const fs::path nested = user.parent_path() / "auxiliary" / name;
    return fs::exists(nested, ignored) ? nested : subject_.file.parent_path() / "auxiliary" / name;
  }

  void add_dependency(const Directive& directive, const fs::path& user, int depth) {
    if (depth == kAuxiliaryDepthLimit) {
      directive.refuse(directive.value, fmt::format("past the limit on auxiliary crates that load "
                                                    "one another ({}); is there a cycle?",
                                                    depth));
    }
    CrateSource crate = name_dependency(directive);
    if (fs::path(crate.file).is_absolute()) {
      directive.refuse(directive.value, "name the file by its path from the folder `auxiliary`");
    }
    const fs::path file = find_dependency(user, crate.file);
    crate.file = display_path(file);
    try {
      crate.text = decode_source(read_file(file), crate.file);
    } catch (const InputError& error) {
      directive.refuse(directive.value, error.what());
    }
    const std::string_view own_name = crate_attribute(crate.text, "crate_name");
    if (directive.kind == Directive::Kind::kAuxBuild && !own_name.empty()) crate.name = own_name;
    auto& known = subject_.program.dependencies;
    if (const auto earlier = std::ranges::find(known, crate.name, &CrateSource::name);
        earlier != known.end()) {
      earlier->in_extern_prelude = earlier->in_extern_prelude || crate.in_extern_prelude;
      return;
    }
    const std::vector<Directive> all =
        read_directives(crate.text, crate.file, Strictness::kProgram);
    std::vector<const Directive*> own;
    for (const Directive& each : all) {
      if (each.is_for(subject_.revision)) own.push_back(&each);
    }
    build(crate, file, own, depth + 1);
    crate.is_library = true;
    known.push_back(std::move(crate));
  }

  Case& subject_;
};

}  // namespace

FlagEffects build_program(Case& subject, std::span<const Directive* const> directives) {
  CrateSource& root = subject.program.root;
  // compiletest leaves the crate its file's name, which only these can show.
  const bool shows_name = contains(root.text, "module_path") || contains(root.text, "type_name");
  if (const std::string_view name = crate_attribute(root.text, "crate_name"); !name.empty()) {
    root.name = name;
  } else if (subject.dialect == Dialect::kRustc && shows_name) {
    root.name = crate_name_of(subject.file);
  }
  return ProgramBuilder(subject).build(root, subject.file, directives, 0);
}

std::string decode_source(std::string_view bytes, std::string_view label) {
  if (bytes.size() > kFileSizeLimit.value) {
    const auto line = std::ranges::count(bytes.substr(0, kFileSizeLimit.value), '\n') + 1;
    throw LimitError(fmt::format("{}:{}: past the limit on {} ({} {})", label, line,
                                 kFileSizeLimit.name, kFileSizeLimit.value, kFileSizeLimit.unit));
  }
  return decode_text(bytes, label);
}

std::string crate_name_of(const fs::path& file) {
  return replace_all(file.stem().string(), "-", "_");
}

void skip_case(Case& subject, std::string reason) {
  if (subject.skip.empty()) subject.skip = std::move(reason);
}

}  // namespace fieldspec
