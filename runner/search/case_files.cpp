#include "runner/search/case_files.h"

#include <fmt/format.h>

#include <set>
#include <utility>

#include "reports/text.h"
#include "runner/cases/annotations.h"
#include "runner/gate/trial.h"
#include "runner/system/digest.h"
#include "runner/system/files.h"

namespace fieldspec::search {
namespace {

namespace fs = std::filesystem;

std::string crate_directives(const CrateSource& crate) {
  std::string lines;
  if (crate.edition != Edition::k2021) {
    lines += fmt::format("//@ edition: {}\n", static_cast<int>(crate.edition));
  }
  for (const std::string& name : crate.cfg)
    lines += fmt::format("//@ compile-flags: --cfg {}\n", name);
  return lines;
}

std::string auxiliary_text(const CrateSource& crate) {
  return crate_directives(crate) + without_markup(crate.text);
}

// Named by its content, so that cases can share a folder, and a crate.
fs::path auxiliary_name(const CrateSource& crate) {
  Digest content;
  content.add(auxiliary_text(crate));
  for (const ModuleFile& module : crate.modules) content.add(module.path).add(module.text);
  const std::string digest = content.hex().substr(0, 8);
  if (!crate.modules.empty()) return digest / root_among_modules(crate, crate.name);
  return crate.in_extern_prelude ? fs::path(fmt::format("{}-{}.rs", crate.name, digest))
                                 : fs::path(digest) / (crate.name + ".rs");
}

std::string directives(const Case& subject, const Expectation* expected) {
  const CrateSource& root = subject.program.root;
  std::string lines = fmt::format("//@ spec: {}\n{}", subject.spec.name(), crate_directives(root));
  if (root.is_library) lines += "//@ compile-flags: --crate-type=lib\n";
  for (const CrateSource& crate : subject.program.dependencies) {
    const std::string file = auxiliary_name(crate).generic_string();
    lines += crate.in_extern_prelude ? fmt::format("//@ aux-crate: {}={}\n", crate.name, file)
                                     : fmt::format("//@ aux-build: {}\n", file);
  }
  if (expected != nullptr) lines += fmt::format("//@ {}\n", to_string(expected->mode));
  return lines;
}

// The rules that are broken on a line of the root, or, for line 0, in other files.
std::set<std::string> broken_on(const Case& subject, const Expectation* expected, int line) {
  std::set<std::string> rules;
  if (expected == nullptr || !expected->is_rejection()) return rules;
  for (const Diagnostic& error : expected->diagnostics) {
    if ((error.file == subject.program.root.file ? error.line : 0) == line)
      rules.insert(error.rule);
  }
  return rules;
}

void write_modules(const fs::path& root, const CrateSource& crate) {
  for (const ModuleFile& module : crate.modules) {
    if (!module.path.starts_with('/'))
      write_file((root.parent_path() / module.path).lexically_normal(), module.text,
                 Durability::kDisposable);
  }
}

}  // namespace

std::string without_markup(std::string_view text) {
  std::string plain;
  for (std::string_view line : split_lines(text)) {
    const std::size_t cut = trim(line).starts_with("//@") ? 0 : find_marker(line);
    if (cut != std::string_view::npos) {
      line = line.substr(0, cut);
      line = line.substr(0, line.find_last_not_of(" \t") + 1);
      if (line.empty()) continue;
    }
    plain += fmt::format("{}\n", line);
  }
  return plain;
}

std::string case_text(const Case& subject, const Expectation* expected) {
  std::string text = directives(subject, expected);
  int number = 0;
  for (const std::string_view line : split_lines(subject.program.root.text)) {
    text += line;
    std::string_view marker = " //~";
    for (const std::string& rule : broken_on(subject, expected, ++number)) {
      text += fmt::format("{} ERROR {}", std::exchange(marker, "\n//~|"), rule);
    }
    text += '\n';
  }
  for (const std::string& rule : broken_on(subject, expected, 0))
    text += fmt::format("//~? ERROR {}\n", rule);
  return text;
}

fs::path write_case(const fs::path& folder, const Case& subject, const Expectation* expected) {
  const CrateSource& root = subject.program.root;
  fs::path file = root.modules.empty() ? folder / (subject.id + ".rs")
                                       : folder / subject.id / root_among_modules(root, "main");
  for (const CrateSource& crate : subject.program.dependencies) {
    const fs::path auxiliary = file.parent_path() / "auxiliary" / auxiliary_name(crate);
    if (fs::exists(auxiliary)) continue;
    write_modules(auxiliary, crate);
    write_file(auxiliary, auxiliary_text(crate), Durability::kDisposable);
  }
  if (expected != nullptr && expected->output && !expected->output->empty()) {
    write_file(fs::path(file).replace_extension(".run.stdout"), *expected->output,
               Durability::kDisposable);
  }
  write_modules(file, root);
  write_file(file, case_text(subject, expected), Durability::kDisposable);
  return file;
}

}  // namespace fieldspec::search
