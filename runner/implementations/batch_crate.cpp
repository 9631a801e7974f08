#include "runner/implementations/batch_crate.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "runner/implementations/tool.h"

namespace fieldspec {
namespace {

// Text that means something else in a module, or that reaches the other modules.
constexpr std::array<std::string_view, 16> kCrateMarks = {
    "crate::",          "crate ::",    "extern",      "#![",
    "macro_export",     "no_mangle",   "export_name", "link_name",
    "global_allocator", "module_path", "type_name",   "file!",
    "Location",         "include",     "env",         "fieldspec"};

constexpr std::string_view kMain = R"(
use std::process::{ExitCode, Termination};
thread_local!(static STATUS: std::cell::Cell<ExitCode> = std::cell::Cell::new(ExitCode::SUCCESS));
fn finish<T: Termination>(result: T) { STATUS.with(|status| status.set(result.report())) }
fn run(number: &str) -> ExitCode {
    ENTRIES[number.parse::<usize>().unwrap()]();
    STATUS.with(|status| status.replace(ExitCode::SUCCESS))
}
fn main() -> ExitCode {
    let wanted = std::env::var("FIELDSPEC_MODULE").unwrap();
    if !wanted.contains(' ') { return run(&wanted) }
    for number in wanted.split(' ') {
        let status = format!("{:?}", std::panic::catch_unwind(|| run(number)).unwrap_or(101.into()));
        let code = (0..=255).find(|&code: &u8| format!("{:?}", ExitCode::from(code)) == status);
        println!("\x01fieldspec {}", code.unwrap());
    }
    ExitCode::SUCCESS
}
)";

// `main` is private to its module. This edits the text to give the root a way in, and names that.
std::string_view expose_main(std::string& text) {
  // One function fewer to compile, where no column that could have an error moves.
  if (const std::size_t at = text.find("\nfn main() {\n"); at != std::string::npos) {
    text.insert(at + 1, "pub ");
    return "main";
  }
  text += "\npub fn fieldspec_main() { crate::finish(main()) }\n";
  return "fieldspec_main";
}

}  // namespace

bool fits_in_module(const CrateSource& crate) {
  // In the first edition, paths in `use` start at the crate's root.
  if (crate.is_library || crate.edition == Edition::k2015) return false;
  if (crate.is_feature_gated || !crate.modules.empty()) return false;
  const std::string code = without_comment_lines(crate.text);
  const auto has = [&](std::string_view mark) { return code.find(mark) != std::string::npos; };
  return has("fn main") && std::ranges::none_of(kCrateMarks, has) && !tests_own_cfg(crate);
}

std::string module_file(std::size_t number) { return fmt::format("case{}.rs", number); }

std::string BatchCrate::add_module(const Request& request) {
  std::string text = request.program.root.text;
  for (const std::string_view item : request.common_items) {
    const std::size_t at = text.find(item);
    if (at == std::string::npos || (at > 0 && text[at - 1] != '\n')) continue;
    const std::size_t number = common_items_.try_emplace(item, common_items_.size()).first->second;
    const std::string line_ends(static_cast<std::size_t>(std::ranges::count(item, '\n')), '\n');
    text.replace(at, item.size(), fmt::format("pub use crate::common{}::*;{}", number, line_ends));
  }
  entries_.push_back(expose_main(text));
  return text;
}

std::string BatchCrate::root_text(const Modules& modules) const {
  std::string text;
  std::vector<std::string> table(entries_.size(), "absent");
  for (const auto& [file, number] : modules) {
    text += fmt::format("mod case{};\n", number);
    table[number] = fmt::format("case{}::{}", number, entries_[number]);
  }
  for (const auto& [item, number] : common_items_) {
    text += fmt::format("mod common{} {{\n{}}}\n", number, item);
  }
  return fmt::format("{}fn absent() {{ unreachable!() }}\nstatic ENTRIES: [fn(); {}] = [{}];\n{}",
                     text, table.size(), fmt::join(table, ", "), kMain);
}

}  // namespace fieldspec
