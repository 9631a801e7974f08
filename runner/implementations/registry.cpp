// From the names that `--impl` takes to implementations.
#include "runner/implementations/registry.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>

#include "reports/text.h"
#include "runner/implementations/config.h"
#include "runner/implementations/editors.h"
#include "runner/implementations/rustc.h"
#include "runner/implementations/rustc_tools.h"
#include "runner/system/locations.h"

namespace fieldspec {
namespace {

struct BuiltIn {
  std::string_view name;
  std::unique_ptr<Implementation> (*open)(const Selector&, const Bounds&);
};

constexpr std::array kBuiltIns = {BuiltIn{"rustc", open_rustc},
                                  BuiltIn{"lowered", open_lowered},
                                  BuiltIn{"rust-analyzer", open_rust_analyzer},
                                  BuiltIn{"rust-analyzer-edits", open_rust_analyzer_edits},
                                  BuiltIn{"rustfmt", open_rustfmt},
                                  BuiltIn{"rustc-pretty", open_rustc_pretty},
                                  BuiltIn{"clippy-fix", open_clippy_fix},
                                  BuiltIn{"rustdoc", open_rustdoc}};

std::vector<std::string_view> known_names(const ConfigEntries& configured) {
  std::vector<std::string_view> names;
  for (const BuiltIn& each : kBuiltIns) {
    if (!configured.contains(each.name)) names.push_back(each.name);
  }
  for (const auto& [name, entry] : configured) names.push_back(name);
  return names;
}

// `rustc-1.85`. Any other name is someone's own compiler, and has a baseline of its own.
bool is_release_name(std::string_view name) {
  constexpr std::string_view kPrefix = "rustc-1.";
  return name.starts_with(kPrefix) &&
         name.find_first_not_of("0123456789.", kPrefix.size()) == std::string_view::npos;
}

std::unique_ptr<Implementation> open_configured(const ConfigEntry& entry, const Selector& asked,
                                                const Bounds& bounds) {
  Selector selector = entry.settings;
  selector.name = asked.base_name();
  if (asked.program || asked.toolchain) {
    selector.program = asked.program;
    selector.toolchain = asked.toolchain;
  }
  if (entry.derive) return open_derive(*entry.derive, selector, bounds);
  if (entry.base.empty()) return open_entry(entry, selector, bounds);
  selector.name = entry.base;
  std::unique_ptr<Implementation> opened;
  try {
    opened = std::ranges::find(kBuiltIns, entry.base, &BuiltIn::name)->open(selector, bounds);
  } catch (const MissingError& error) {
    throw MissingError(
        fmt::format("{}{}{}", error.what(), entry.hint.empty() ? "" : "; ", entry.hint));
  }
  opened->set_family(asked.base_name());
  return opened;
}

std::unique_ptr<Implementation> open_selected(const Selector& selector,
                                              const ConfigEntries& configured,
                                              const Bounds& bounds) {
  const std::string base = selector.base_name();
  if (const auto found = configured.find(base); found != configured.end()) {
    return open_configured(found->second, selector, bounds);
  }
  const auto* built_in = std::ranges::find(kBuiltIns, base, &BuiltIn::name);
  if (built_in != kBuiltIns.end()) return built_in->open(selector, bounds);
  if (selector.program || base.starts_with("rustc-")) {
    std::unique_ptr<Implementation> compiler = open_rustc(selector, bounds);
    if (!is_release_name(base)) compiler->set_family(base);
    return compiler;
  }
  const std::string advice = suggestion(base, known_names(configured));
  throw RunnerError(fmt::format("unknown implementation `{}`{}", selector.name,
                                advice.empty() ? "; `fieldspec impls` lists them" : advice));
}

// Listing a derive crate must not fetch and build it.
Profile unbuilt_profile(const DeriveCrate& crate) {
  const std::string& version = crate.dependency.version;
  return {
      {.version = version.empty() ? "by path" : short_version(replace_all(version, "=", "") + ".0"),
       .depth = Depth::kCheck,
       .specs = {"rfc3681"}}};
}

// The compilers that scripts/fetch-tools has unpacked, and rustup's toolchains.
std::set<std::string> other_compilers(const Bounds& bounds) {
  std::set<std::string> names;
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator(tools_folder(), ignored)) {
    const std::string name = entry.path().filename();
    if (name.starts_with("rustc-")) names.insert(name);
  }
  const std::string toolchains = ask_rustup({"toolchain", "list"}, bounds).value_or("");
  for (const std::string_view line : split_lines(toolchains)) {
    if (trim(line).empty() || line.starts_with("no installed")) continue;
    const std::string_view name = split_words(line).front();
    // `nightly-x86_64-unknown-linux-gnu` goes by `nightly`.
    const std::size_t vendor = name.find("-unknown-");
    names.insert(fmt::format("rustc+{}", vendor == std::string_view::npos
                                             ? name
                                             : name.substr(0, name.rfind('-', vendor - 1))));
  }
  return names;
}

}  // namespace

std::vector<std::string_view> built_in_names() { return known_names({}); }

Implementations open_implementations(const std::vector<std::string>& selectors,
                                     const std::optional<std::filesystem::path>& config,
                                     const Bounds& bounds,
                                     const SuppliedImplementations& supplied) {
  if (selectors.empty()) throw RunnerError("no implementation was named");
  const ConfigEntries configured = load_config(config);
  std::vector<std::string> texts;
  std::multiset<std::string> names;
  for (const std::string& text : selectors) {
    if (std::ranges::count(texts, text) > 0) continue;
    texts.push_back(text);
    names.insert(Selector::parse(text).name);
  }
  Implementations opened(texts.size());
  parallel_for(
      texts.size(), default_jobs(), bounds.stop, [&](std::size_t i, std::size_t /*worker*/) {
        const Selector selector = Selector::parse(texts[i]);
        try {
          opened[i] = supplied.contains(texts[i]) ? supplied.at(texts[i])()
                                                  : open_selected(selector, configured, bounds);
        } catch (const MissingError& error) {
          throw MissingError(
              fmt::format("the implementation `{}` is missing: {}", selector.name, error.what()));
        }
        opened[i]->rename(names.count(selector.name) > 1 ? texts[i] : selector.name);
      });
  if (is_set(bounds.stop)) throw Interrupted();
  return opened;
}

std::vector<Availability> survey_implementations(const std::optional<std::filesystem::path>& config,
                                                 const Bounds& bounds) {
  const ConfigEntries configured = load_config(config);
  std::vector<Availability> found;
  for (const std::string_view name : known_names(configured)) {
    found.push_back({std::string(name), std::nullopt});
    if (name != "rustc") continue;
    for (const std::string& other : other_compilers(bounds)) found.push_back({other, std::nullopt});
  }
  parallel_for(found.size(), default_jobs(), bounds.stop,
               [&](std::size_t i, std::size_t /*worker*/) {
                 const auto entry = configured.find(found[i].name);
                 if (entry != configured.end() && entry->second.derive) {
                   found[i].profile = unbuilt_profile(*entry->second.derive);
                   return;
                 }
                 try {
                   found[i].profile =
                       open_selected(Selector::parse(found[i].name), configured, bounds)->profile();
                 } catch (const RunnerError& error) {
                   found[i].problem = error.what();
                 }
               });
  if (is_set(bounds.stop)) throw Interrupted();
  return found;
}

}  // namespace fieldspec
