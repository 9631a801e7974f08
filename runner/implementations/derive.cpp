#include "runner/implementations/derive.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <deque>
#include <map>

#include "reports/text.h"
#include "runner/implementations/construct.h"
#include "runner/implementations/crate_use.h"
#include "runner/implementations/identity.h"
#include "runner/implementations/outline.h"
#include "runner/implementations/rustc_tools.h"

namespace fieldspec {
namespace {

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

// A macro never sees what `cfg` takes out. A field that is put in a default's place gets its
// attributes, and spoils the program only if it stays.
bool has_live_default(const Outline::Type& type, const Request& request, Oracle& oracle) {
  if (!type.has_default() || !contains(request.program.root.text, "cfg")) return type.has_default();
  Program spoilt = request.program;
  for (auto field = type.fields.rbegin(); field != type.fields.rend(); ++field) {
    if (field->has_default)
      spoilt.root.text.insert(field->offset, "absent: NoSuchType, #[cfg(any())] ");
  }
  return oracle.check(spoilt, {request.spec, false}).verdict != Verdict::kAccept;
}

bool behave_alike(const Observation& one, const Observation& other) {
  return one.kind == other.kind && one.output == other.output && one.exit_code == other.exit_code;
}

// Empty unless it was a clean refusal.
std::string refusal_in(const Observation& observed) {
  const auto placed = std::ranges::find_if(
      observed.errors, [](const ObservedError& error) { return error.line > 0; });
  return placed == observed.errors.end() ? "" : placed->message;
}

std::string shell_writing(const std::string& file, const std::string& text) {
  std::string end = "EOF";
  while (contains(text, end)) end += '_';
  return fmt::format("cat > {0} <<'{1}'\n{2}\n{1}\n", file, end, trim(text));
}

class Derive : public RustcTool {
 public:
  Derive(std::filesystem::path rustc, Profile profile, DeriveCrate crate, BuiltCrate built)
      : RustcTool(std::move(rustc), std::move(profile)),
        crate_(std::move(crate)),
        built_(std::move(built)) {}

  [[nodiscard]] std::variant<Request, Declined> adapt(Request request,
                                                      Oracle& oracle) const override {
    if (needs_crate(request.program, profile().crate_name)) return request;
    if (auto fair = RustcTool::adapt(request, oracle); std::holds_alternative<Declined>(fair))
      return fair;
    const Outline outline = outline_of(request.program.root, request.spec);
    for (std::size_t i = 0; i < outline.types.size(); ++i) {
      const Outline::Type& type = outline.types[i];
      if (!macros_for(type).empty() && has_live_default(type, request, oracle))
        request.types.push_back(i);
    }
    if (request.types.empty()) return Declined{"it defines no type with a default", true};
    request.control = oracle.lower(request.program, request.spec).program;
    if (!request.control) return Declined{"it has no faithful lowering to compare with", true};
    request.wants_stderr = false;
    // A macro runs inside the compiler, and may end it. Only a program shows that it did not.
    if (request.action == Request::Action::kCheck) request.action = Request::Action::kBuild;
    if (request.action == Request::Action::kRun) {
      const Judgement judgement = oracle.check(request.program, {request.spec, true});
      request.foreseen = {.output = judgement.output, .exit_code = judgement.exit_code};
    }
    return request;
  }

  // A case that names the crate has put the macro in place itself, and has no control.
  [[nodiscard]] Observation observe(const Request& request, const Bounds& bounds) const override {
    return request.control ? observe_types(request, false, bounds)
                           : Rustc::observe(request, bounds);
  }

  [[nodiscard]] std::optional<std::string> batch_key(const Request& request) const override {
    // NOLINTNEXTLINE(bugprone-parent-virtual-call): other tools on rustc have no batches.
    return request.control ? Rustc::batch_key(request) : std::nullopt;
  }

  // The batch has a module for each type of each program.
  [[nodiscard]] std::vector<std::optional<Observation>> observe_together(
      std::span<const Request* const> requests, const Bounds& bounds) const override {
    std::deque<Request> modules;
    std::vector<const Request*> batch;
    for (const Request* request : requests) {
      const Outline outline = outline_of(request->program.root, request->spec);
      for (const std::size_t index : request->types)
        batch.push_back(&modules.emplace_back(with_macros(*request, outline.types.at(index))));
    }
    const std::vector<std::optional<Observation>> seen = Rustc::observe_together(batch, bounds);
    std::span rest = seen;
    std::vector<std::optional<Observation>> observations;
    for (const Request* request : requests) {
      const bool has_passed =
          std::ranges::all_of(rest.first(request->types.size()), [&](const auto& each) {
            return each && each->batch_fault.empty() && behave_alike(*each, request->foreseen);
          });
      rest = rest.subspan(request->types.size());
      observations.emplace_back();
      if (has_passed) observations.back() = observe_types(*request, true, bounds);
    }
    return observations;
  }

  [[nodiscard]] std::string direct_command(const Request& request) const override {
    if (!request.program.dependencies.empty() || !request.program.root.modules.empty()) return "";
    const std::string edition = edition_name(request.program.root.edition);
    std::string lines = "mkdir -p src/bin\n" +
                        shell_writing("Cargo.toml", replace_all(built_.manifest, "edition = '2021'",
                                                                "edition = '" + edition + "'"));
    const auto add_program = [&](const std::string& name, const CrateSource& crate) {
      const char* feature = crate.is_feature_gated ? "" : "#![feature(default_field_values)]\n";
      lines += shell_writing(fmt::format("src/bin/{}.rs", name), feature + text_for_tool(crate));
      lines += fmt::format("RUSTC_BOOTSTRAP=1 cargo run --quiet --bin {}\n", name);
    };
    if (!request.control) add_program("case", request.program.root);
    const Outline outline = outline_of(request.program.root, request.spec);
    for (const std::size_t index : request.types) {
      const Outline::Type& type = outline.types.at(index);
      add_program(fmt::format("macro{}", index), with_macros(request, type).program.root);
      if (crate_.construct.empty() || !has_only_defaults(type)) continue;
      add_program(fmt::format("construct{}", index),
                  comparison(request, type, crate_.construct).program.root);
    }
    return lines;
  }

 private:
  struct Attempt {
    bool has_passed;
    Observation observed;
  };

  [[nodiscard]] Observation observe_types(const Request& request, bool has_passed_in_batch,
                                          const Bounds& bounds) const {
    const Outline outline = outline_of(request.program.root, request.spec);
    std::optional<Observation> passed;
    std::string declined;
    std::vector<Construction> constructions;
    for (const std::size_t index : request.types) {
      const Outline::Type& type = outline.types.at(index);
      auto [has_passed, observed] = has_passed_in_batch ? Attempt{true, request.foreseen}
                                                        : try_on(type, outline, request, bounds);
      if (has_passed) {
        passed = std::move(observed);
        constructions.push_back(try_construct(type, request, bounds));
      } else if (observed.declined.empty()) {
        observed.log += fmt::format("{}with `{}` on `{}`", observed.log.empty() ? "" : "\n",
                                    macros_for(type), type.name);
        return observed;
      } else if (declined.empty()) {
        declined = std::move(observed.declined);
      }
    }
    if (!passed) return {.declined = std::move(declined)};
    for (const Construction& each : constructions) add_construction(each, *passed);
    return std::move(*passed);
  }

  // The program is tried in other forms only after a failure, to see what its cause is.
  [[nodiscard]] Attempt try_on(const Outline::Type& type, const Outline& outline,
                               const Request& request, const Bounds& bounds) const {
    Observation observed = Rustc::observe(with_macros(request, type), bounds);
    if (behave_alike(observed, request.foreseen)) return {true, std::move(observed)};

    const Request lowered{request.control.value(), request.action, Spec::parse("stable")};
    const Outline lowered_outline = outline_of(lowered.program.root, lowered.spec);
    const Outline::Type* plain = counterpart(type, outline, lowered_outline);
    if (plain == nullptr) return {false, {.declined = "its lowering lacks the type"}};
    const Observation control = Rustc::observe(with_macros(lowered, *plain), bounds);
    const bool is_built = observed.kind == Observation::Kind::kAccepted;
    const std::string refusal = refusal_in(control);
    if (!is_built && !refusal.empty()) {
      return {
          false,
          {.declined = fmt::format("the macro does not suit `{}`, even without its defaults: {}",
                                   type.name, refusal)}};
    }
    Request alone = request;
    if (!refusal_in(observed).empty()) alone.action = Request::Action::kCheck;
    const Observation usual = Rustc::observe(alone, bounds);
    if (usual.kind != Observation::Kind::kAccepted)
      return {false, {.declined = "rustc itself fails on the program"}};
    // The macro has changed nothing, so what is printed is the compiler's affair.
    if (behave_alike(observed, usual)) return {true, {}};
    observed.fails_in_stable = is_built ? control.output && !behave_alike(control, usual)
                                        : control.kind != Observation::Kind::kAccepted;
    return {false, std::move(observed)};
  }

  [[nodiscard]] Construction try_construct(const Outline::Type& type, const Request& request,
                                           const Bounds& bounds) const {
    if (crate_.construct.empty() || !has_only_defaults(type)) return {};
    const Observation observed =
        Rustc::observe(comparison(request, type, crate_.construct), bounds);
    if (may_be_comparisons_fault(observed)) {
      // It does not suit a type that has parameters to be chosen, or a field whose `Default`
      // panics.
      Request control = comparison(request, type, "{type} { .. }");
      if (!refusal_in(observed).empty()) control.action = Request::Action::kCheck;
      if (may_be_comparisons_fault(Rustc::observe(control, bounds))) return {};
    }
    return read_construction(type, observed);
  }

  // The log has the first cause on its first line, and then the details.
  static void add_construction(const Construction& found, Observation& observed) {
    if (!found.is_equal) return;
    observed.construct = observed.construct.value_or(true) && *found.is_equal;
    if (*found.is_equal) return;
    observed.log += (observed.log.empty() ? found.cause : "") + '\n' + found.detail;
    std::ranges::copy(found.ignored, std::back_inserter(observed.absent_defaults));
  }

  [[nodiscard]] Request comparison(const Request& request, const Outline::Type& type,
                                   std::string_view expression) const {
    Request compared = with_macros(request, type);
    CrateSource& root = compared.program.root;
    const std::size_t end = type.end + root.text.size() - request.program.root.text.size();
    root = comparing_program(std::move(root), type, end, expression);
    compared.action = Request::Action::kRun;
    compared.wants_stderr = true;
    return compared;
  }

  // What goes on the type itself.
  [[nodiscard]] std::string macros_for(const Outline::Type& type) const {
    std::vector<std::string> all;
    if (!crate_.derives.empty())
      all.push_back(fmt::format("#[derive({})]", fmt::join(crate_.derives, ", ")));
    std::ranges::copy(crate_.attributes, std::back_inserter(all));
    if (!type.is_enum) std::ranges::copy(crate_.struct_attributes, std::back_inserter(all));
    return fmt::format("{}", fmt::join(all, " "));
  }

  // Each attribute goes on the line of what it is for, so that no line moves. Those of the type go
  // before its own, so that its derives get what an attribute macro has made of it.
  [[nodiscard]] Request with_macros(Request request, const Outline::Type& type) const {
    std::map<std::size_t, std::string, std::greater<>> insertions;
    const auto add = [&](std::size_t offset, const std::vector<std::string>& attributes) {
      for (const std::string& each : attributes)
        insertions[offset] += replace_all(each, "\n", " ") + ' ';
    };
    add(type.attributes_offset, {macros_for(type)});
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
  std::vector<std::filesystem::path> portable_files = profile.build_files;
  std::ranges::copy(built.sources, std::back_inserter(portable_files));
  add_tool_files(profile, built.files);
  profile.build_files = std::move(portable_files);
  std::ranges::copy(built.flags, std::back_inserter(profile.flags));
  for (const auto& [name, value] : built.environment) {
    profile.environment.emplace(name, value);
    if (!profile.identity.empty()) profile.identity += fmt::format("{}={}\n", name, value);
  }
  profile.record.banner =
      fmt::format("{} {}, with {}", crate.dependency.name, built.version, profile.record.banner);
  profile.record.version = version_in(profile.record.banner, selector);
  profile.role = Role::kMacro;
  profile.crate_name = library_name(crate.dependency);
  profile = as_rustc_tool(std::move(profile), selector.name, Depth::kRun);
  profile.batching = Batching::kAsModules;
  return std::make_unique<Derive>(rustc, std::move(profile), crate, std::move(built));
}

}  // namespace fieldspec
