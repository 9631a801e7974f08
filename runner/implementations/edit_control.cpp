#include "runner/implementations/edit_control.h"

#include <fmt/format.h>

#include <filesystem>
#include <utility>

#include "oracle/text.h"
#include "reports/text.h"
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

}  // namespace

std::optional<Program> control_for_edits(Program program, const Spec& spec, Oracle& oracle) {
  static const Regex kDerivesDefault = Regex::compile(R"(derive\([^)]*Default)").value();
  CrateSource& root = program.root;
  root.text = with_modules_inline(root.text, "", root);
  root.modules.clear();
  std::optional<Program> lowered = oracle.lower(program, spec).program;
  if (lowered && kDerivesDefault.find(root.text)) {
    lowered->root.text +=
        fmt::format("\n#[derive(Default)]\nstruct {} {{ second: u8, first: u8 }}\n", kPlainType);
  }
  return lowered;
}

}  // namespace fieldspec
