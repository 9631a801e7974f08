// rustdoc: the default of each public field shows in its JSON. The RFC does not demand that. We
// expect it because a reader cannot otherwise tell which fields a literal may leave out.
#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>

#include "oracle/text.h"
#include "reports/summary.h"
#include "reports/text.h"
#include "runner/implementations/identity.h"
#include "runner/implementations/outline.h"
#include "runner/implementations/rustc_errors.h"
#include "runner/implementations/rustc_tools.h"
#include "runner/system/locations.h"

namespace fieldspec {
namespace {

using DocJson = nlohmann::json;

constexpr const char* kRustdocHint =
    "it comes with every toolchain: `rustup default stable` gets one";
constexpr const char* kNoPublicDefault = "no documented public field has a default";

// The format has no key for it yet, so what stands under any with `default` in its name will do.
void add_shown_values(const DocJson& value, bool is_default, std::vector<std::string>& shown) {
  if (value.is_structured()) {
    for (const auto& [key, inner] : value.items()) {
      if (key != "links") add_shown_values(inner, is_default || contains(key, "default"), shown);
    }
  } else if (is_default && (value.is_number() ||
                            (value.is_string() && !value.get_ref<const std::string&>().empty()))) {
    shown.push_back(value.is_string() ? value.get<std::string>() : value.dump());
  }
}

// The value of a plain literal, however it is spelt. Absent for any other expression.
std::optional<std::string> literal_value(std::string_view text) {
  static const Regex kNumber = Regex::compile(R"(^(\d[\d_]*)(?:[iu](?:\d+|size))?$)").value();
  static const Regex kWord = Regex::compile(R"re(^(true|false|"[^"\\]*")$)re").value();
  constexpr std::size_t kLongest = 200;
  if (text.size() > kLongest) return std::nullopt;
  const std::optional<std::string> number = kNumber.find(text);
  return number ? replace_all(*number, "_", "") : kWord.find(text);
}

// Any other expression may be shown as its value or as `_`, as rustdoc shows constants.
bool shows_default(const std::vector<std::string>& shown, std::string_view written) {
  const std::optional<std::string> literal = literal_value(written);
  return std::ranges::any_of(shown, [&](const std::string& each) {
    return !literal || literal_value(each) == literal || '"' + each + '"' == literal;
  });
}

// The documented fields by their name and line, and within those from left to right.
using FieldItems = std::map<std::pair<DocJson, DocJson>, std::map<DocJson, const DocJson*>>;

FieldItems fields_in(const DocJson& index) {
  FieldItems fields;
  for (const DocJson& item : index) {
    if (!item.contains("/inner/struct_field"_json_pointer) || !item.contains("name") ||
        !item.contains("/span/begin/1"_json_pointer)) {
      continue;
    }
    const DocJson& start = item.at("span").at("begin");
    fields[{item.at("name"), start.at(0)}].emplace(start.at(1), &item);
  }
  return fields;
}

// Null if the field is not documented.
const DocJson* take_field(FieldItems& fields, const Outline::Field& field) {
  auto& items = fields[{field.name, field.line}];
  return items.empty() ? nullptr : items.extract(items.begin()).mapped();
}

bool is_public_default(const Outline::Field& field) { return field.has_default && field.is_public; }

// A `cfg` may remove it, and what a body declares is never documented.
bool may_be_left_out(const Outline::Field& field, const Outline& outline,
                     const CrateSource& crate) {
  const std::string_view before = std::string_view(crate.text).substr(0, field.offset);
  const int column = count_characters(before.substr(before.rfind('\n') + 1)) + 1;
  return outline.is_in_body(field.line, column) || contains(without_comment_lines(before), "cfg");
}

Observation read_documentation(const std::string& text, const CrateSource& crate,
                               const Spec& spec) {
  const DocJson documentation = DocJson::parse(text, nullptr, false);
  if (!documentation.contains("index")) {
    return {.kind = Observation::Kind::kCrashed,
            .log = "rustdoc exited with code 0, but printed no index of items"};
  }
  const Outline outline = outline_of(crate, spec);
  FieldItems fields = fields_in(documentation.at("index"));
  Observation observed{.declined = kNoPublicDefault};
  for (const Outline::Type& type : outline.types) {
    for (const Outline::Field& field : type.fields) {
      const DocJson* item = take_field(fields, field);
      if (!field.is_public || (item == nullptr && may_be_left_out(field, outline, crate))) continue;
      std::vector<std::string> shown;
      if (item != nullptr) add_shown_values(*item, false, shown);
      if (field.has_default) observed.declined.clear();
      const std::string written =
          crate.text.substr(field.value.from, field.value.to - field.value.from);
      if (field.has_default ? shows_default(shown, written) : shown.empty()) continue;
      const std::string instead =
          shown.empty() ? ""
                        : fmt::format(" (it shows {} in place of {})", quote(shown.front()),
                                      field.has_default ? quote(written) : "none");
      observed.absent_defaults.push_back(fmt::format("`{}::{}`{}", type.name, field.name, instead));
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
    if (std::optional<Observation> crash = belied_success(completion.err, "rustdoc")) return *crash;
    return read_documentation(completion.out, request.program.root, request.spec);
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
  profile.role = Role::kDocumenter;
  profile.record.remark =
      "that documentation shows defaults is fieldspec's expectation, and not the RFC's";
  return std::make_unique<Rustdoc>(program, rustc,
                                   as_rustc_tool(std::move(profile), "rustdoc", Depth::kCheck));
}

}  // namespace fieldspec
