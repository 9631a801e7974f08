#include "runner/export/data.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <map>

#include "oracle/oracle.h"
#include "reports/text.h"
#include "runner/export/purpose.h"
#include "runner/gate/expectation.h"
#include "runner/gate/phases.h"
#include "runner/gate/trial.h"
#include "runner/implementations/tool.h"
#include "runner/search/case_files.h"

namespace fieldspec {
namespace {

constexpr int kManifestFormat = 1;

// Each line keeps its number, so that the manifest and the corpus speak of the same lines.
std::string plain_text(std::string_view text) {
  std::string plain;
  for (const std::string_view line : split_lines(text)) {
    const std::string kept = search::without_markup(fmt::format("{}\n", line));
    plain += kept.empty() ? "\n" : kept;
  }
  return plain;
}

// In each `cfg` predicate a name that is set becomes `all()`, which is true in every edition.
std::string with_cfg_resolved(std::string_view text, const std::vector<std::string>& names) {
  const auto is_in_word = [](char letter) {
    return std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_';
  };
  std::string resolved;
  int depth = -1;  // Of the brackets in a predicate. It is negative outside one.
  while (!text.empty()) {
    const auto length =
        static_cast<std::size_t>(std::ranges::find_if_not(text, is_in_word) - text.begin());
    const std::string_view token = text.substr(0, std::max<std::size_t>(length, 1));
    text.remove_prefix(token.size());
    resolved += depth > 0 && std::ranges::count(names, token) > 0 ? "all()" : token;
    if (has_word("cfg cfg_attr", token) && (text.starts_with('(') || text.starts_with("!("))) {
      depth = 0;
    } else if (depth >= 0 && token == "(") {
      ++depth;
    } else if (depth == 1 && (token == ")" || token == ",")) {
      depth = -1;
    } else if (depth > 1 && token == ")") {
      --depth;
    }
  }
  return resolved;
}

void resolve_cfg(CrateSource& crate) {
  crate.text = with_cfg_resolved(crate.text, crate.cfg);
  for (ModuleFile& module : crate.modules) module.text = with_cfg_resolved(module.text, crate.cfg);
  crate.cfg.clear();
}

// The program with no flag left to give, if the oracle finds that it means the same.
Program with_revision_resolved(const Case& subject, Oracle& oracle) {
  Program program = subject.program;
  if (program.root.cfg.empty() &&
      std::ranges::all_of(program.dependencies, &std::vector<std::string>::empty,
                          &CrateSource::cfg)) {
    return program;
  }
  resolve_cfg(program.root);
  std::ranges::for_each(program.dependencies, resolve_cfg);
  const Judgement before = oracle.check(subject.program, check_options(subject));
  const Judgement after = oracle.check(program, check_options(subject));
  const auto is_alike = [](const Diagnostic& one, const Diagnostic& other) {
    return one.rule == other.rule && one.line == other.line;
  };
  const bool is_same = before.verdict == after.verdict && before.output == after.output &&
                       std::ranges::equal(before.diagnostics, after.diagnostics, is_alike);
  return is_same ? program : subject.program;
}

Verdict verdict_of(const Expectation& expected) {
  if (expected.is_acceptance()) return Verdict::kAccept;
  return expected.is_rejection() ? Verdict::kReject : Verdict::kUnspecified;
}

Json or_null(const auto& value) { return value ? Json(*value) : Json(); }

class DataWriter {
 public:
  DataWriter(const Case& subject, const CaseRecord& record, Oracle& oracle)
      : subject_(subject), record_(record), expected_(record.expected.value()), oracle_(oracle) {}

  DataCase write() && {
    const Program program = with_revision_resolved(subject_, oracle_);
    const std::filesystem::path name = exported_path(subject_.id);
    Json crates = Json::array();
    for (const CrateSource& crate : program.dependencies) {
      Json& entry = crates.emplace_back(add_crate(crate, "crates" / name / crate.name));
      entry["extern_prelude"] = crate.in_extern_prelude;
    }
    const Verdict verdict = verdict_of(expected_);
    const char* side = verdict == Verdict::kAccept ? "valid" : "invalid";
    Json& entry = made_.entry = {{"id", subject_.id},
                                 {"spec", subject_.spec.name()},
                                 {"verdict", to_string(verdict)},
                                 {"mode", to_string(expected_.mode)}};
    entry.update(
        add_crate(program.root, (verdict == Verdict::kUnspecified ? "unspecified" : side) / name));
    entry["crates"] = std::move(crates);
    entry["rules"] = rules_it_is_about(subject_, record_, oracle_);
    entry["errors"] = expected_.is_rejection() ? errors() : Json::array();
    entry["output"] = or_null(expected_.output);
    entry["exit_code"] = or_null(expected_.exit_code);
    return std::move(made_);
  }

 private:
  // A crate of several files gets a folder of its own.
  Json add_crate(const CrateSource& crate, const std::filesystem::path& stem) {
    CrateSource placed = crate;
    placed.file = crate.modules.empty() ? stem.string() + ".rs"
                                        : (stem / root_among_modules(crate, "main")).string();
    made_.files[placed.file] = plain_text(text_for_tool(crate));
    places_[crate.file] = placed.file;
    for (const ModuleFile& module : crate.modules) {
      const std::filesystem::path file =
          std::filesystem::path(module_file_name(placed, module)).lexically_normal();
      if (module.path.starts_with('/')) made_.obstacle = "a module has an absolute path";
      made_.files[file] = module.text;
      places_[module_file_name(crate, module)] = file.string();
    }
    return {{"file", placed.file},
            {"name", crate.name},
            {"crate_type", crate.is_library ? "lib" : "bin"},
            {"edition", edition_name(crate.edition)},
            {"cfg", crate.cfg},
            {"feature_gated", crate.is_feature_gated}};
  }

  Json errors() {
    Json listed = Json::array();
    const std::vector<Diagnostic>& all = expected_.diagnostics;
    for (const Diagnostic& error : all) {
      Json codes = Json::array();
      for (const ErrorKindRow& row : kErrorKinds) {
        if (error.code.empty() || !admits_code(error.kind, row.code)) continue;
        if (std::ranges::count(codes, Json(row.code)) == 0) codes.push_back(row.code);
      }
      Json hidden_by = Json::array();
      for (std::size_t i = 0; i < all.size(); ++i) {
        if (&all[i] != &error && may_hide(all[i], error)) hidden_by.push_back(i);
      }
      listed.push_back({{"rule", error.rule},
                        {"file", places_[error.file]},
                        {"line", error.line},
                        {"first_line", error.construct_first_line},
                        {"last_line", error.construct_last_line},
                        {"code", error.code.empty() ? Json() : Json(error.code)},
                        {"codes", std::move(codes)},
                        {"phase", to_string(error.phase)},
                        {"hidden_by", std::move(hidden_by)}});
    }
    return listed;
  }

  const Case& subject_;
  const CaseRecord& record_;
  const Expectation& expected_;
  Oracle& oracle_;
  std::map<std::string, std::string> places_;  // Where each of the case's files has gone.
  DataCase made_;
};

}  // namespace

DataCase make_data_case(const Case& subject, const CaseRecord& record, Oracle& oracle) {
  return DataWriter(subject, record, oracle).write();
}

std::string manifest_of(Json entries) {
  return dump_json({{"format", kManifestFormat}, {"cases", std::move(entries)}});
}

}  // namespace fieldspec
