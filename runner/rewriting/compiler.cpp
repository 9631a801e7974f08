#include "runner/rewriting/compiler.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <functional>

#include "oracle/text.h"
#include "reports/text.h"
#include "runner/implementations/outline.h"
#include "runner/implementations/rustc.h"

namespace fieldspec {
namespace {

constexpr std::string_view kPrinted = "fieldspec-default";

// An item that may stand wherever the type does. The loader calls it, since no path may lead there.
// Of the two methods `show`, the first is chosen if its bound holds.
constexpr std::string_view kPrinter = R"(
const _: () = {{
    extern crate std as fieldspec_std;
    struct FieldspecValue<T>(T);
    trait FieldspecDebug {{ fn show(&self); }}
    impl<T: fieldspec_std::fmt::Debug> FieldspecDebug for FieldspecValue<T> {{
        fn show(&self) {{ fieldspec_std::println!("{mark} {line} {name} {{:?}}", self.0) }}
    }}
    trait FieldspecOther {{ fn show(&self) {{}} }}
    impl<T> FieldspecOther for &FieldspecValue<T> {{}}
    const FIELDSPEC_DEFAULT: {type} = {value};
    extern "C" fn fieldspec_show() {{
        let value = FieldspecValue(FIELDSPEC_DEFAULT);
        (&value).show();
        fieldspec_std::mem::forget(value);
    }}
    #[used]
    #[cfg_attr(target_vendor = "apple", unsafe(link_section = "__DATA,__mod_init_func"))]
    #[cfg_attr(not(target_vendor = "apple"), unsafe(link_section = ".init_array"))]
    static FIELDSPEC_SHOW: extern "C" fn() = fieldspec_show;
}};
)";

constexpr std::string_view kEmptyMain =
    "\n#[unsafe(export_name = \"main\")] extern \"C\" fn fieldspec_main() -> i32 { 0 }\n";

std::string printers_of(const Outline::Type& type, std::string_view text) {
  static const Regex kSelf = Regex::compile(R"(\bSelf\b)").value();
  const auto part = [&](Outline::Range range) {
    return kSelf.replace_all(text.substr(range.from, range.to - range.from), type.name);
  };
  std::string printers;
  for (const Outline::Field& field : type.fields) {
    if (!field.has_default || type.is_generic) continue;
    printers += fmt::format(kPrinter, fmt::arg("mark", kPrinted), fmt::arg("line", field.line),
                            fmt::arg("name", field.name), fmt::arg("type", part(field.type)),
                            fmt::arg("value", part(field.value)));
  }
  return printers;
}

std::string with_printers(const std::string& bytes, const CrateSource& crate, const Spec& spec) {
  std::string text = decode_text(bytes, crate.file);
  Outline outline = outline_of({crate.file, text, crate.edition}, spec);
  std::ranges::sort(outline.types, std::greater(), &Outline::Type::end);
  const std::string original = text;
  for (const Outline::Type& type : outline.types)
    text.insert(type.end, printers_of(type, original));
  return text;
}

}  // namespace

const Implementation* LazyCompiler::open() const {
  const std::lock_guard lock(mutex_);
  if (compiler_) return compiler_->get();
  try {
    compiler_ = open_rustc({.name = "rustc", .program = program_}, bounds_);
  } catch (const MissingError&) {
    compiler_ = nullptr;
  }
  return compiler_->get();
}

std::optional<Observation> LazyCompiler::observe(const Program& program, const Spec& spec,
                                                 Request::Action action) const {
  const Implementation* compiler = open();
  if (compiler == nullptr) return std::nullopt;
  return compiler->observe({program, action, spec}, bounds_);
}

PrintedDefaults LazyCompiler::defaults_of(Program program, const Spec& spec) const {
  static const Regex kCrateType = Regex::compile(R"(#!\[crate_type[^\]]*\])").value();
  CrateSource& root = program.root;
  for (ModuleFile& module : root.modules) {
    if (module.path.ends_with(".rs")) module.text = with_printers(module.text, root, spec);
  }
  root.text =
      fmt::format("#![no_main]\n{}{}",
                  kCrateType.replace_all(with_printers(root.text, root, spec), ""), kEmptyMain);
  root.is_library = false;
  const std::optional<Observation> observed = observe(program, spec, Request::Action::kRun);
  const std::string output = observed ? observed->output.value_or("") : "";
  PrintedDefaults defaults;
  for (const std::string_view line : split_lines(output)) {
    const std::vector<std::string_view> words = split_words(line);
    // An address is another in each build.
    if (words.size() < 4 || words[0] != kPrinted || contains(line, "0x")) continue;
    int number = 0;
    std::from_chars(words[1].data(), words[1].data() + words[1].size(), number);
    defaults[{number, std::string(words[2])}] +=
        line.substr(static_cast<std::size_t>(words[3].data() - line.data()));
  }
  return defaults;
}

}  // namespace fieldspec
