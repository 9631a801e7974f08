#include "oracle/expand/cfg.h"

#include <algorithm>
#include <array>
#include <utility>

#include "oracle/base/crate.h"
#include "oracle/specs/stable.h"
#include "oracle/syntax/lexer.h"
#include "oracle/syntax/parser.h"

namespace fieldspec::expand {
namespace {

using Setting = std::pair<std::string_view, std::string_view>;

constexpr auto kSettings = std::to_array<Setting>({
    {"panic", "unwind"},
    {"target_abi", ""},
    {"target_arch", "x86_64"},
    {"target_endian", "little"},
    {"target_env", "gnu"},
    {"target_family", "unix"},
    {"target_feature", "fxsr"},
    {"target_feature", "sse"},
    {"target_feature", "sse2"},
    {"target_has_atomic", "8"},
    {"target_has_atomic", "16"},
    {"target_has_atomic", "32"},
    {"target_has_atomic", "64"},
    {"target_has_atomic", "ptr"},
    {"target_os", "linux"},
    {"target_pointer_width", "64"},
    {"target_vendor", "unknown"},
});

constexpr auto kUnstableOptions = std::to_array<std::string_view>({
    "contract_checks",
    "emscripten_wasm_eh",
    "fmt_debug",
    "overflow_checks",
    "relocation_model",
    "sanitize",
    "sanitizer_cfi_generalize_pointers",
    "sanitizer_cfi_normalize_integers",
    "target",
    "ub_checks",
    "version",
});

// What only rustc, cargo and their like set.
constexpr auto kToolOptions =
    std::to_array<std::string_view>({"clippy", "doc", "docsrs", "doctest", "false", "feature",
                                     "miri", "rustfmt", "test", "windows"});

bool is_unmodelled_option(std::string_view name) {
  if (std::ranges::find(kSettings, name, &Setting::first) != kSettings.end()) return false;
  return name.starts_with("target_") ||
         std::ranges::find(kUnstableOptions, name) != kUnstableOptions.end();
}

const ast::Meta& only_predicate(const ast::Meta& meta) {
  if (meta.form != ast::Meta::Form::kList || meta.list.size() != 1) {
    syntax::Cursor::reject(
        meta.span, fmt::format("`{}` takes one predicate", meta.name),
        meta.form == ast::Meta::Form::kList ? kAttributeArgumentCount : kMalformedAttribute);
  }
  return meta.list.front();
}

bool is_given(const Crate& crate, const ast::Meta& predicate, std::string_view option) {
  if (std::ranges::count(crate.cfg, option, &Symbol::text) > 0) return true;
  const std::string_view name = predicate.name.text();
  const bool is_known = std::ranges::count(kSettings, name, &Setting::first) > 0 ||
                        std::ranges::count(kToolOptions, name) > 0;
  if (!is_known && crate.source != nullptr && crate.source->package &&
      crate.source->package->has_build_script) {
    unsupported(predicate.span,
                fmt::format("the configuration option `{}`, which the build script may set", name));
  }
  return false;
}

bool predicate_holds(const Crate& crate, const ast::Meta& predicate) {
  using Form = ast::Meta::Form;
  const std::string_view name = predicate.name.text();
  if (predicate.form == Form::kOther || name.empty() || name.find(':') != std::string_view::npos) {
    syntax::Cursor::reject(predicate.span, "this is no `cfg` predicate", kMalformedAttribute);
  }
  if (is_unmodelled_option(name) ||
      (predicate.form != Form::kLiteral &&
       syntax::keyword_kind(name, Edition::k2024) != syntax::Tok::kIdent)) {
    unsupported(predicate.span, fmt::format("the configuration option `{}`", name));
  }
  if (predicate.form == Form::kValue) {
    return std::ranges::find(kSettings, Setting{name, predicate.value.text()}) != kSettings.end() ||
           is_given(crate, predicate, fmt::format("{}=\"{}\"", name, predicate.value));
  }
  if (predicate.form != Form::kList) {
    return name == "true" || name == "unix" || name == "debug_assertions" ||
           is_given(crate, predicate, name);
  }
  if (name == "not") return !predicate_holds(crate, only_predicate(predicate));
  if (name != "all" && name != "any") {
    syntax::Cursor::reject(predicate.span, fmt::format("`{}` does not join predicates", name),
                           kUnknownCfgPredicate);
  }
  const auto count = std::ranges::count_if(
      predicate.list, [&](const ast::Meta& part) { return predicate_holds(crate, part); });
  return name == "any" ? count > 0 : count == std::ssize(predicate.list);
}

void add_configured(World& world, const Crate& crate, ast::Attribute attribute,
                    ast::Attributes& attributes);

// cfg_attr `(` Predicate `,` (AttributeContent `,`?)* `)`
void add_conditional(World& world, const Crate& crate, const ast::Attribute& outer,
                     ast::Attributes& attributes) {
  using syntax::Tok;
  if (outer.meta.form != ast::Meta::Form::kList || outer.meta.list.empty()) {
    syntax::Cursor::reject(outer.span, "`cfg_attr` takes a predicate and attributes",
                           kMalformedAttribute);
  }
  const syntax::Token* list = outer.tokens.first;
  while (list->kind != Tok::kOpenParen) ++list;
  ast::Tokens rest = syntax::inside(list);
  while (rest.first != rest.last && rest.first->kind != Tok::kComma)
    rest.first = skip_tree(rest.first);
  syntax::Parser parser(world, rest, outer.span);
  parser.expect(Tok::kComma);
  const bool applies = predicate_holds(crate, outer.meta.list.front());
  while (!parser.at(Tok::kEnd)) {
    ast::Attribute attribute = parser.parse_attribute_content();
    attribute.is_inner = outer.is_inner;
    if (applies) add_configured(world, crate, std::move(attribute), attributes);
    if (!parser.at(Tok::kEnd)) parser.expect(Tok::kComma);
  }
}

void add_configured(World& world, const Crate& crate, ast::Attribute attribute,
                    ast::Attributes& attributes) {
  if (attribute.meta.name == "cfg_attr") {
    add_conditional(world, crate, attribute, attributes);
  } else {
    attributes.push_back(std::move(attribute));
  }
}

}  // namespace

bool cfg_holds(const Crate& crate, const ast::Meta& cfg) {
  return predicate_holds(crate, only_predicate(cfg));
}

bool configure(World& world, const Crate& crate, ast::Attributes& attributes) {
  if (attributes.empty()) return true;
  try {
    if (ast::find_attribute(attributes, "cfg_attr") != nullptr) {
      for (ast::Attribute& attribute : std::exchange(attributes, {})) {
        add_configured(world, crate, std::move(attribute), attributes);
      }
    }
    return std::ranges::all_of(attributes, [&](const ast::Attribute& attribute) {
      return attribute.meta.name != "cfg" || cfg_holds(crate, attribute.meta);
    });
  } catch (syntax::SyntaxError& error) {
    world.context().fail(stable::kAttributeValid, std::move(error.fault));
    return true;
  }
}

}  // namespace fieldspec::expand
