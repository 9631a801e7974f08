#include "oracle/expand/module_files.h"

#include <algorithm>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/base/limits.h"
#include "oracle/base/world.h"
#include "oracle/resolve/scope.h"
#include "oracle/specs/stable.h"
#include "oracle/syntax/parse.h"
#include "oracle/text.h"

namespace fieldspec::expand {

bool ModuleFiles::open(ast::Item& module, const Def& scope) {
  const Directory outer = directories_[resolve::module_of(scope).item];
  Directory& own = directories_[&module];
  const std::string name(module.name.name.text());
  const ast::Attribute* attribute = ast::find_attribute(module.attributes, "path");
  std::string path(attribute != nullptr ? attribute->meta.value.text() : "");
  if (!path.starts_with('/')) path.insert(0, outer.path);
  if (std::get<ast::Module>(module.node).is_inline) {
    own.path = (attribute != nullptr ? path : outer.path + outer.stem + name) + '/';
    return true;
  }
  std::optional<std::string> text;
  if (attribute != nullptr) {
    text = read(path);
  } else if (scope.kind == DefKind::kBlock) {
    return fail(module, kUncoded, "a module in a block needs `#[path]` to name its file");
  } else {
    path = outer.path + outer.stem + name + ".rs";
    text = read(path);
    const std::string nested_path = outer.path + outer.stem + name + "/mod.rs";
    if (std::optional<std::string> nested = read(nested_path)) {
      if (text)
        return fail(module, kTwoModuleFiles,
                    fmt::format("both `{}` and `{}` exist", path, nested_path));
      path = nested_path;
      text = std::move(nested);
    } else {
      own.stem = name + '/';
    }
  }
  if (!text && !knows_all_files()) {
    unsupported(module.span, "a module in a file of its own, in a program that is given as text");
  }
  if (!text) {
    return fail(module, attribute != nullptr ? kUncoded : kMissingModuleFile,
                fmt::format("the module `{}` has no file: `{}` does not exist", name, path));
  }
  own.path = path.substr(0, path.rfind('/') + 1);
  own.file = path;
  return parse(module, scope, path, *text);
}

// The path starts at the file that holds the outermost macro call.
std::optional<std::string> ModuleFiles::read_included(std::string path, Span call) const {
  const Span site = world_->sources.outermost_call(call);
  const auto folder = folders_.find(world_->sources.file_of(site));
  if (folder != folders_.end() && !path.starts_with('/')) path.insert(0, folder->second);
  std::optional<std::string> text = read(path);
  if (!text && !knows_all_files())
    unsupported(call, "`include_str!`, in a program that is given as text");
  if (text) {
    enforce(kFileSizeLimit, text->size(), call);
    // Only to refuse what is not UTF-8: the program gets the text with its own line ends.
    decode_text(*text, module_file_name(*crate_->source, {path, {}}));
  }
  return text;
}

bool ModuleFiles::knows_all_files() const {
  return crate_->source->has_all_modules || world_->scratch<ModuleSearch>().read;
}

std::optional<std::string> ModuleFiles::read(const std::string& path) const {
  if (const auto& search = world_->scratch<ModuleSearch>().read) return search(path);
  const std::vector<ModuleFile>& files = crate_->source->modules;
  const auto file = std::ranges::find(files, path, &ModuleFile::path);
  return file == files.end() ? std::nullopt : std::optional(file->text);
}

bool ModuleFiles::parse(ast::Item& module, const Def& scope, const std::string& path,
                        const std::string& text) {
  std::uint64_t depth = 0;
  for (const Def* outer = &scope; outer != nullptr; outer = outer->parent) {
    if (directories_[outer->item].file == path)
      return fail(module, kUncoded, fmt::format("`{}` includes itself as a module", path));
    enforce(kNestingLimit, ++depth, module.span);
  }
  enforce(kFileSizeLimit, text.size(), module.span);
  // Two modules may name one file, so a few small files can make very many modules.
  enforce(kModuleFilesLimit, crate_->module_files.size() + 1, module.span);
  enforce(kModuleTextLimit, text_size_ += text.size(), module.span);
  const std::string label = module_file_name(*crate_->source, {path, {}});
  const SourceFile& file =
      world_->sources.add_file(label, decode_text(text, label), crate_->edition, false);
  crate_->module_files.push_back(&file);
  folders_.emplace(&file, directories_[&module].path);
  return syntax::parse_module_file(*world_, file, module);
}

bool ModuleFiles::fail(const ast::Item& module, ErrorKind kind, std::string message) const {
  world_->context().fail(stable::kNameResolution, module.span, kind, std::move(message));
  return false;
}

}  // namespace fieldspec::expand
