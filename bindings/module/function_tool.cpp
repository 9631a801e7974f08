#include "bindings/module/function_tool.h"

#include <pybind11/stl.h>

#include <algorithm>

#include "bindings/module/arguments.h"
#include "bindings/module/plain.h"
#include "runner/implementations/config.h"
#include "runner/implementations/tool.h"

namespace fieldspec::python {
namespace {

namespace py = pybind11;

Observation observation_from(const py::dict& answer, const CrateSource& root) {
  Observation observed{.kind = from_string<Observation::Kind>(answer["kind"].cast<std::string>())
                                   .value_or(Observation::Kind::kCrashed)};
  take(answer, "log", observed.log);
  take(answer, "skip", observed.declined);
  take(answer, "rewritten", observed.rewritten);
  if (!answer.contains("errors")) return observed;
  for (const py::handle each : answer["errors"]) {
    const auto given = each.cast<py::dict>();
    ObservedError& error = observed.errors.emplace_back(ObservedError{.file = root.file});
    take(given, "file", error.file);
    take(given, "line", error.line);
    take(given, "column", error.column);
    take(given, "code", error.code);
    take(given, "message", error.message);
  }
  return observed;
}

class FunctionTool : public Implementation {
 public:
  FunctionTool(Profile profile, py::handle answer, Caller& caller)
      : Implementation(std::move(profile)), answer_(answer), caller_(caller) {}

  [[nodiscard]] std::variant<Request, Declined> adapt(Request request,
                                                      Oracle& oracle) const override {
    if (profile().is_valid_only && !request.is_valid) return Declined{kOnlyValid, true};
    return Implementation::adapt(std::move(request), oracle);
  }

  [[nodiscard]] Observation observe(const Request& request,
                                    const Bounds& /*bounds*/) const override {
    const CrateSource& root = request.program.root;
    Observation observed = call(request, root.file, text_for_tool(root));
    if (!observed.rewritten || root.modules.empty()) return observed;
    Rewrite whole{"", std::move(*observed.rewritten)};
    for (const ModuleFile& module : root.modules) {
      if (!module.path.ends_with(".rs")) continue;
      observed = call(request, module_file_name(root, module), module.text);
      if (!observed.rewritten) return observed;
      whole.files.push_back({module.path, std::move(*observed.rewritten)});
    }
    return {.rewrites = {std::move(whole)}};
  }

 private:
  [[nodiscard]] Observation call(const Request& request, const std::string& file,
                                 const std::string& source) const {
    Observation observed;
    caller_.ask([&] {
      const CrateSource& root = request.program.root;
      py::dict program = plain(root);
      program["file"] = decoded(file);
      program["source"] = decoded(source);
      program["spec"] = request.spec.name();
      program["dependencies"] = plain_list(request.program.dependencies);
      program["whole"] = Case{.id = root.file, .program = request.program, .spec = request.spec};
      observed = observation_from(answer_(program), root);
    });
    return observed;
  }

  py::handle answer_;
  Caller& caller_;
};

Profile profile_from(const py::dict& tool) {
  const auto says = [&](const char* key) { return tool[key].cast<bool>(); };
  Profile profile{.has_switch = says("reads_spec"),
                  .has_codes = says("codes"),
                  .has_lines = !says("verdict_only"),
                  .checks_bodies = !says("items_only"),
                  .unidentified = "it is a Python function"};
  profile.role = says("rewrites") ? Role::kRewriter : Role::kFrontEnd;
  profile.is_valid_only = says("valid_only") || says("rewrites");
  profile.formats = says("formats");
  ImplementationRecord& record = profile.record;
  record.family = tool["name"].cast<std::string>();
  record.version = tool["version"].cast<std::string>();
  record.banner = profile.build_text = record.family + " " + record.version;
  record.depth = says("parses") ? Depth::kParse : Depth::kCheck;
  for (const std::string& name : tool["specs"].cast<std::vector<std::string>>()) {
    const Spec spec = Spec::parse(name);
    for (const Proposal* proposal : std::span(spec.proposals()).subspan(1)) {
      if (std::ranges::count(record.specs, proposal->name) == 0) {
        record.specs.emplace_back(proposal->name);
      }
    }
  }
  return profile;
}

}  // namespace

SuppliedImplementations function_tools(const py::list& tools, Caller& caller) {
  SuppliedImplementations supplied;
  for (const py::handle each : tools) {
    const auto tool = each.cast<py::dict>();
    const Profile profile = profile_from(tool);
    supplied[profile.record.family] = [profile, answer = py::handle(tool["answer"]), &caller] {
      auto opened = std::make_unique<FunctionTool>(profile, answer, caller);
      require_some_rejection(*opened, profile.record.family, {});
      return opened;
    };
  }
  return supplied;
}

}  // namespace fieldspec::python
