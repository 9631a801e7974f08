#include "runner/implementations/edit_control.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <functional>
#include <utility>

#include "oracle/text.h"
#include "reports/text.h"
#include "runner/implementations/outline.h"
#include "runner/implementations/tool.h"

namespace fieldspec {
namespace {

// `folder` has the files of the modules that the text declares. One that is found in another way,
// as by `#[path]`, is left as it is, and the program then cannot be lowered.
std::string with_modules_inline(const std::string& bytes, const std::filesystem::path& folder,
                                const CrateSource& crate) {
  std::string text = decode_text(bytes, crate.file);
  for (const ModuleFile& module : crate.modules) {
    std::filesystem::path own = module.path;
    own = own.filename() == "mod.rs" ? own.parent_path() : own.replace_extension();
    if (own.empty() || own.parent_path() != folder) continue;
    const std::string head = "mod " + own.filename().string();
    text = replace_all(
        text, head + ";",
        fmt::format("{} {{\n{}\n}}", head, with_modules_inline(module.text, own, crate)));
  }
  return text;
}

std::string with_bare_copies(const CrateSource& lowered, const Outline& original) {
  Outline outline = outline_of(lowered, Spec::parse("stable"));
  std::ranges::sort(outline.types, std::greater(), &Outline::Type::end);
  std::string text = lowered.text;
  for (const Outline::Type& type : outline.types) {
    const auto had_default = [&](const Outline::Type& each) {
      return each.name == type.name && each.has_default();
    };
    if (std::ranges::none_of(original.types, had_default)) continue;
    std::string copy = lowered.text.substr(type.offset, type.end - type.offset);
    text.insert(type.end, "\n" + copy.insert(type.name_offset - type.offset, kPlainType));
  }
  return text;
}

}  // namespace

std::optional<Program> control_for_edits(Program program, const Spec& spec, Oracle& oracle) {
  static const Regex kDerivesDefault = Regex::compile(R"(derive\([^)]*Default)").value();
  CrateSource& root = program.root;
  root.text = with_modules_inline(root.text, "", root);
  root.modules.clear();
  std::optional<Program> lowered = oracle.lower(program, spec).program;
  if (!lowered) return lowered;
  // A copy may need an attribute of its original's.
  Program with_copies = *lowered;
  with_copies.root.text = with_bare_copies(lowered->root, outline_of(root, spec));
  if (oracle.check(with_copies, {Spec::parse("stable"), false}).verdict == Verdict::kAccept)
    lowered = std::move(with_copies);
  if (kDerivesDefault.find(root.text))
    lowered->root.text +=
        fmt::format("\n#[derive(Default)]\nstruct {} {{ field: u8 }}\n", kPlainType);
  return lowered;
}

}  // namespace fieldspec
