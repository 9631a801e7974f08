#include "runner/implementations/derive.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "reports/text.h"
#include "runner/implementations/identity.h"
#include "runner/implementations/outline.h"
#include "runner/implementations/rustc_tools.h"
#include "runner/system/fingerprint.h"

namespace fieldspec {
namespace {

// Each takes a compilation or two.
constexpr std::size_t kMostTypesTried = 4;

// The same type in another text of the program: the one of its name that comes in the same order.
const Outline::Type* counterpart(const Outline::Type& type, const Outline& own,
                                 const Outline& other) {
  auto earlier = std::count_if(own.types.data(), &type,
                               [&](const auto& each) { return each.name == type.name; });
  for (const Outline::Type& each : other.types) {
    if (each.name == type.name && earlier-- == 0) return &each;
  }
  return nullptr;
}

class Derive : public RustcTool {
 public:
  Derive(std::filesystem::path rustc, Profile profile, DeriveCrate crate, BuiltCrate built)
      : RustcTool(std::move(rustc), std::move(profile)),
        crate_(std::move(crate)),
        built_(std::move(built)) {}

  [[nodiscard]] std::variant<Request, Declined> adapt(Request request,
                                                      Oracle& oracle) const override {
    if (!request.is_valid) return Declined{kOnlyValid, true};
    if (std::ranges::none_of(outline_of(request.program.root, request.spec).types,
                             &Outline::Type::has_default)) {
      return Declined{"it defines no type with a default", true};
    }
    request.control = oracle.lower(request.program, request.spec).program;
    if (!request.control) return Declined{"it has no faithful lowering to compare with", true};
    return RustcTool::adapt(std::move(request), oracle);
  }

  // The lowered form is compiled only after a failure, to see whether the defaults are its cause.
  [[nodiscard]] Observation observe(const Request& request, const Bounds& bounds) const override {
    const Request lowered{request.control.value(), request.action, Spec::parse("stable")};
    const Outline outline = outline_of(request.program.root, request.spec);
    const Outline lowered_outline = outline_of(lowered.program.root, lowered.spec);
    Observation verdict{.declined =
                            "the derive does not suit its types, even without their defaults"};
    std::size_t tried = 0;
    for (const Outline::Type& type : outline.types) {
      const Outline::Type* plain = counterpart(type, outline, lowered_outline);
      if (!type.has_default() || plain == nullptr || ++tried > kMostTypesTried) continue;
      Observation observed = Rustc::observe(with_derive(request, type), bounds);
      if (observed.kind == Observation::Kind::kAccepted) {
        verdict.declined.clear();
        continue;
      }
      const Observation control = Rustc::observe(with_derive(lowered, *plain), bounds);
      // Only a clean refusal shows that the derive does not suit the type.
      const bool is_refused = std::ranges::any_of(
          control.errors, [](const ObservedError& error) { return error.line > 0; });
      if (is_refused) continue;
      observed.log =
          fmt::format("with `{}` on `{}`\n{}", derive_attribute(), type.name, observed.log);
      return observed;
    }
    return verdict;
  }

  [[nodiscard]] std::string direct_command(const Request& /*request*/) const override {
    return fmt::format(
        "# Put `{}` on the type with a default, and\n# `#![feature(default_field_values)]` at the "
        "top.\n"
        "cargo init --name repeat && mv main.rs src/main.rs\ncargo add {}@={} --features "
        "{}\nRUSTC_BOOTSTRAP=1 cargo check\n",
        derive_attribute(), crate_.dependency.name, built_.version,
        shell_quote(fmt::format("{}", fmt::join(crate_.dependency.features, ","))));
  }

 private:
  [[nodiscard]] std::string derive_attribute() const {
    return fmt::format("#[derive({})]", fmt::join(crate_.derives, ", "));
  }

  // Each attribute goes on the line of what it is for, so that no line moves.
  [[nodiscard]] Request with_derive(Request request, const Outline::Type& type) const {
    std::map<std::size_t, std::string, std::greater<>> insertions;
    const auto add = [&](std::size_t offset, const std::vector<std::string>& attributes) {
      for (const std::string& each : attributes)
        insertions[offset] += replace_all(each, "\n", " ") + ' ';
    };
    add(type.offset, {derive_attribute()});
    add(type.offset, crate_.attributes);
    if (!type.is_enum) add(type.offset, crate_.struct_attributes);
    for (const std::size_t offset : type.variant_offsets) add(offset, crate_.variant_attributes);
    for (const Outline::Field& field : type.fields) add(field.offset, crate_.field_attributes);
    for (const auto& [offset, text] : insertions) request.program.root.text.insert(offset, text);
    return request;
  }

  DeriveCrate crate_;
  BuiltCrate built_;
};

}  // namespace

std::unique_ptr<Implementation> open_derive(const DeriveCrate& crate, const Selector& selector,
                                            const Bounds& bounds) {
  const std::filesystem::path rustc = locate_rustc(selector, "rustc", bounds);
  Profile profile = describe_rustc(rustc, bounds, selector);
  BuiltCrate built = build_with_cargo(crate.dependency, rustc, selector, bounds);
  // What cargo builds names the folder that it is built in, so it cannot tell shards apart.
  const std::vector<std::filesystem::path> compiler_files = profile.build_files;
  add_tool_files(profile, built.files);
  profile.build_files = compiler_files;
  if (!crate.dependency.path.empty()) {
    std::ranges::copy(files_at(crate.dependency.path / "src"),
                      std::back_inserter(profile.build_files));
  }
  std::ranges::copy(built.flags, std::back_inserter(profile.flags));
  profile.record.banner =
      fmt::format("{} {}, with {}", crate.dependency.name, built.version, profile.record.banner);
  profile.record.version = version_in(profile.record.banner, selector);
  return std::make_unique<Derive>(rustc,
                                  as_rustc_tool(std::move(profile), selector.name, Depth::kCheck),
                                  crate, std::move(built));
}

}  // namespace fieldspec
