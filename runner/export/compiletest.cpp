#include "runner/export/compiletest.h"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "reports/text.h"
#include "runner/cases/crates.h"
#include "runner/cases/saved_output.h"
#include "runner/implementations/tool.h"

namespace fieldspec {
namespace {

// With the test in a folder of this name, rustc prints paths as a snapshot has them.
constexpr std::string_view kTestFolder = "$DIR";

std::string normalised(std::string_view output, const std::filesystem::path& scratch) {
  static const Regex kLibraryPlace =
      Regex::compile(R"([^ \n]*/library/((?:core|alloc|std)/[^:\n]*):\d+:\d+)").value();
  static const Regex kAnnotation = Regex::compile(R"([ \t]*//~.*)").value();
  std::string text = replace_all(output, scratch.string() + "/", "");
  text = kAnnotation.replace_all(kLibraryPlace.replace_all(text, "$$SRC_DIR/$1:LL:COL"), "");
  return as_compiletest_saves(without_thread_ids(text));
}

// compiletest takes the primary span, or the call of the macro that it comes from.
int line_in(const nlohmann::json& message, const std::string& file) {
  for (const nlohmann::json& primary : message.at("spans")) {
    if (primary.at("is_primary") != true) continue;
    for (const nlohmann::json* span = &primary; span != nullptr;) {
      if (span->at("file_name") == file) return span->at("line_start").get<int>();
      const nlohmann::json& expansion = span->at("expansion");
      span = expansion.is_null() ? nullptr : &expansion.at("span");
    }
  }
  return 0;
}

std::string future_breakage(const nlohmann::json& report) {
  std::string text = report.empty() ? "" : "Future incompatibility report: ";
  for (const nlohmann::json& item : report) {
    text +=
        "Future breakage diagnostic:\n" + item.at("diagnostic").at("rendered").get<std::string>();
  }
  return text;
}

void read_messages(std::string_view printed, const std::string& file, UiOutput& output) {
  for (const std::string_view line : split_lines(printed)) {
    const nlohmann::json message = nlohmann::json::parse(line, nullptr, false);
    if (message.contains("future_incompat_report"))
      output.snapshot += future_breakage(message.at("future_incompat_report"));
    if (!message.contains("level")) continue;
    output.snapshot += message.at("rendered").get<std::string>();
    const std::string text = message.at("message");
    const std::string level = message.at("level");
    const bool is_count = text.starts_with("aborting due to") || text.ends_with(" emitted");
    if (is_count || !has_word("error warning", level)) continue;
    const nlohmann::json& code = message.at("code");
    output.messages.push_back({level == "error" ? "ERROR" : "WARN", line_in(message, file),
                               code.is_null() ? "" : code.at("code").get<std::string>(),
                               std::string(trim(text.substr(0, text.find('\n'))))});
  }
}

}  // namespace

UiOutput UiTestRun::compile(const std::vector<CrateSource>& crates, Request::Action action) const {
  std::vector<std::string> externs;
  UiOutput output;
  for (const CrateSource& crate : crates) {
    const bool is_test = &crate == &crates.back();
    const std::string file = fmt::format("{}/{}", kTestFolder, crate.file);
    folder_.write(file, crate.text);
    std::vector<std::string> words = {rustc_,
                                      file,
                                      "--edition=" + edition_name(crate.edition),
                                      "--error-format=json",
                                      "-Zui-testing",
                                      "-Zdeduplicate-diagnostics=no",
                                      "-Zwrite-long-types-to-disk=no",
                                      "-Ainternal_features",
                                      "--json=future-incompat",
                                      "--check-cfg=cfg(test,FALSE)",
                                      "-L."};
    if (action != Request::Action::kRun || !is_test)
      words.insert(words.end(), {"-Aunused", "-Wunused_attributes"});
    for (const std::string& name : crate.cfg) words.insert(words.end(), {"--cfg", name});
    words.insert(words.end(), externs.begin(), externs.end());
    if (crate.is_library) words.emplace_back("--crate-type=lib");
    if (is_test && action == Request::Action::kCheck) words.emplace_back("--emit=metadata");
    const std::string product =
        is_test ? "program" : fmt::format("lib{}.rlib", crate_name_of(crate.file));
    words.insert(words.end(), {"-o", product});
    if (crate.in_extern_prelude)
      externs.push_back(fmt::format("--extern={}={}", crate.name, product));
    const Completion completion = run_process(
        {words, folder_.path(), {{"RUSTC_BOOTSTRAP", "1"}, {"RUSTC_ICE", "0"}}}, bounds_);
    output.has_failed = !completion.exited_with(0);
    output.has_crashed = output.has_failed && (!is_test || !completion.exited_with(1));
    if (output.has_crashed) return output;
    if (is_test) read_messages(completion.err, file, output);
  }
  output.snapshot = normalised(output.snapshot, folder_.path());
  return output;
}

Observation UiTestRun::execute() const {
  Observation observed = run_compiled(
      {{folder_.path() / "program"}, folder_.path(), {{"RUST_BACKTRACE", "0"}}}, bounds_, true);
  if (observed.output) observed.output = as_compiletest_saves(*observed.output);
  observed.program_stderr = normalised(observed.program_stderr, folder_.path());
  return observed;
}

}  // namespace fieldspec
