#include "runner/implementations/rewriter.h"

#include <algorithm>
#include <utility>

namespace fieldspec {

Rewrite rewrite_between(std::string name, const CrateSource& before, const CrateSource& after) {
  Rewrite rewrite{std::move(name), after.text};
  for (const ModuleFile& module : after.modules) {
    if (std::ranges::count(before.modules, module) == 0)
      rewrite.files.push_back({module.path, module.text});
  }
  for (const ModuleFile& module : before.modules) {
    if (std::ranges::count(after.modules, module.path, &ModuleFile::path) == 0)
      rewrite.files.push_back({module.path, std::string(kRemovedFile)});
  }
  return rewrite;
}

void apply(const Rewrite& rewrite, CrateSource& crate) {
  crate.text = rewrite.text;
  for (const SourceText& file : rewrite.files) {
    std::erase_if(crate.modules, [&](const ModuleFile& each) { return each.path == file.file; });
    if (file.text != kRemovedFile) crate.modules.push_back({file.file, file.text});
  }
}

bool changes(const Rewrite& rewrite, const CrateSource& crate) {
  return rewrite.text != crate.text || std::ranges::any_of(rewrite.files, [&](const auto& file) {
           return std::ranges::count(crate.modules, ModuleFile{file.file, file.text}) == 0;
         });
}

std::string* find_file(CrateSource& crate, const std::filesystem::path& path) {
  const std::filesystem::path root = crate.file;
  const auto is_sought = [&](const std::filesystem::path& file) {
    return (root.parent_path() / file).lexically_normal() ==
           (root.parent_path() / path).lexically_normal();
  };
  if (is_sought(root.filename())) return &crate.text;
  const auto module = std::ranges::find_if(crate.modules, is_sought, &ModuleFile::path);
  return module == crate.modules.end() ? nullptr : &module->text;
}

Observation read_rewritten(const ScratchFolder& folder, const CrateSource& crate) {
  const std::filesystem::path root = folder.path() / crate.file;
  std::error_code ignored;
  CrateSource after = crate;
  after.text.clear();
  std::erase_if(after.modules, [&](const ModuleFile& each) {
    return !std::filesystem::is_regular_file(root.parent_path() / each.path, ignored);
  });
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder.path(), ignored)) {
    if (!entry.is_regular_file(ignored)) continue;
    const std::filesystem::path path = entry.path().lexically_relative(root.parent_path());
    if (std::string* text = find_file(after, path)) {
      *text = read_file(entry.path());
    } else if (path.extension() == ".rs") {
      after.modules.push_back({path.generic_string(), read_file(entry.path())});
    }
  }
  std::ranges::sort(after.modules, {}, &ModuleFile::path);
  return {.rewrites = {rewrite_between("", crate, after)}};
}

}  // namespace fieldspec
