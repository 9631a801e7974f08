// rustdoc: the default of each public field shows in its JSON. The RFC does not demand that. We
// expect it because a reader cannot otherwise tell which fields a literal may leave out.
#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "reports/text.h"
#include "runner/implementations/identity.h"
#include "runner/implementations/outline.h"
#include "runner/implementations/rustc_tools.h"
#include "runner/system/locations.h"

namespace fieldspec {
namespace {

using DocJson = nlohmann::json;

constexpr const char* kRustdocHint =
    "it comes with every toolchain: `rustup default stable` gets one";
constexpr const char* kNoPublicDefault = "no documented public field has a default";

// The format has no key for it yet, so any with `default` in its name and a value will do.
bool shows_default(const DocJson& value) {
  if (!value.is_object()) return false;
  for (const auto& [key, inner] : value.items()) {
    if (contains(key, "default") && !inner.is_null() && !inner.is_boolean()) return true;
    if (key != "links" && shows_default(inner)) return true;
  }
  return false;
}

// Null if the field is not documented, as when a `cfg` removes it.
const DocJson* find_field(const DocJson& index, const Outline::Field& field) {
  const auto has = [](const DocJson& item, const char* path, const DocJson& wanted) {
    const DocJson::json_pointer pointer(path);
    return item.contains(pointer) && item.at(pointer) == wanted;
  };
  for (const DocJson& item : index) {
    if (item.contains("/inner/struct_field"_json_pointer) && has(item, "/name", field.name) &&
        has(item, "/span/begin/0", field.line)) {
      return &item;
    }
  }
  return nullptr;
}

bool is_public_default(const Outline::Field& field) { return field.has_default && field.is_public; }

Observation read_documentation(const std::string& text, const Outline& outline) {
  const DocJson crate = DocJson::parse(text, nullptr, false);
  if (!crate.contains("index")) {
    return {.kind = Observation::Kind::kCrashed,
            .log = "rustdoc exited with code 0, but printed no index of items"};
  }
  Observation observed{.declined = kNoPublicDefault};
  for (const Outline::Type& type : outline.types) {
    for (const Outline::Field& field : type.fields) {
      const DocJson* item =
          is_public_default(field) ? find_field(crate.at("index"), field) : nullptr;
      if (item == nullptr) continue;
      observed.declined.clear();
      if (!shows_default(*item))
        observed.absent_defaults.push_back(fmt::format("`{}::{}`", type.name, field.name));
    }
  }
  return observed;
}

class Rustdoc : public RustcTool {
 public:
  Rustdoc(std::filesystem::path rustdoc, std::filesystem::path rustc, Profile profile)
      : RustcTool(std::move(rustc), std::move(profile)), rustdoc_(std::move(rustdoc)) {}

  [[nodiscard]] std::variant<Request, Declined> adapt(Request request,
                                                      Oracle& oracle) const override {
    const auto has_one = [](const Outline::Type& type) {
      return std::ranges::any_of(type.fields, is_public_default);
    };
    if (request.is_valid &&
        std::ranges::none_of(outline_of(request.program.root, request.spec).types, has_one)) {
      return Declined{kNoPublicDefault, true};
    }
    return RustcTool::adapt(std::move(request), oracle);
  }

  [[nodiscard]] Observation observe(const Request& request, const Bounds& bounds) const override {
    const ScratchFolder folder;
    Observation built = build_dependencies(request, folder, bounds, false);
    if (built.kind != Observation::Kind::kAccepted) return built;
    Completion completion = run_process(documenting(request, folder.path()), bounds);
    if (!completion.exited_with(0)) return failed_compilation(std::move(completion), "rustdoc");
    return read_documentation(completion.out, outline_of(request.program.root, request.spec));
  }

  [[nodiscard]] std::string direct_command(const Request& request) const override {
    return dependency_commands(request) + command_line(documenting(request, {}));
  }

 private:
  [[nodiscard]] Invocation documenting(const Request& request,
                                       const std::filesystem::path& folder) const {
    Invocation invocation = invocation_for(request.program.root, request, folder);
    invocation.arguments.front() = rustdoc_;
    invocation.arguments.insert(invocation.arguments.end(),
                                {"--cap-lints=allow", "-Zunstable-options", "--output-format=json",
                                 "--document-private-items", "--document-hidden-items", "-o", "-"});
    invocation.environment["RUSTC_BOOTSTRAP"] = "1";
    return invocation;
  }

  std::filesystem::path rustdoc_;
};

}  // namespace

std::unique_ptr<Implementation> open_rustdoc(const Selector& selector, const Bounds& bounds) {
  const std::filesystem::path program = locate_tool(selector, "rustdoc", kRustdocHint, bounds);
  Profile profile = require_tool(program, selector, {}, kRustdocHint, bounds);
  // Auxiliary crates must be built by the compiler that it belongs to.
  std::filesystem::path rustc = program.parent_path() / "rustc";
  if (!find_program(rustc.native())) rustc = locate_rustc({.name = "rustc"}, "rustc", bounds);
  const Profile compiler = describe_rustc(rustc, bounds);
  if (compiler.identity.empty() && !profile.identity.empty())
    profile.unidentified = compiler.unidentified;
  profile.identity = profile.unidentified.empty() ? profile.identity + compiler.identity : "";
  profile.record.remark =
      "that documentation shows defaults is fieldspec's expectation, and not the RFC's";
  return std::make_unique<Rustdoc>(program, rustc,
                                   as_rustc_tool(std::move(profile), "rustdoc", Depth::kCheck));
}

}  // namespace fieldspec
