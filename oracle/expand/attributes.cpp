#include "oracle/expand/attributes.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <charconv>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/base/limits.h"
#include "oracle/base/world.h"
#include "oracle/specs/stable.h"
#include "oracle/syntax/ast_item.h"
#include "oracle/syntax/attribute_names.h"

namespace fieldspec::expand {
namespace {

using Form = ast::Meta::Form;

// A set of targets or of forms.
template <class... Members>
constexpr unsigned set_of(Members... members) {
  return (0U | ... | (1U << static_cast<unsigned>(members)));
}

bool is_listed(std::string_view name, std::initializer_list<std::string_view> names) {
  return std::ranges::find(names, name) != names.end();
}

bool is_tool(std::string_view path, bool of_lint) {
  const std::string_view tool = path.substr(0, path.find("::"));
  return is_listed(tool, {"clippy", "rustfmt", "diagnostic", "miri", "rust_analyzer"}) ||
         (of_lint && is_listed(tool, {"rustdoc", "rustc"}));
}

// Attributes that rustc knows and that are not checked here.
bool is_unmodelled_attribute(std::string_view name) {
  return name.starts_with("rustc_") || name.starts_with("link") || name.starts_with("proc_macro") ||
         name.starts_with("ffi_") || name.starts_with("test") || name.starts_with("no_") ||
         name.starts_with("allow_internal_") || name.starts_with("cfg_") ||
         name.starts_with("derive_") || name.find(':') != std::string_view::npos ||
         syntax::is_builtin_attribute_name(name) ||
         is_listed(name, {"align", "alloc_error_handler", "bench", "const_trait", "define_opaque",
                          "deprecated_safe", "global_allocator", "omit_gdb_pretty_printer_section",
                          "pointee", "type_const", "unsafe"});
}

// On a target or in a form that is neither right nor known to be wrong, an attribute is
// unsupported.
struct Builtin {
  std::string_view name;
  unsigned targets;
  unsigned wrong_targets;
  unsigned forms;
  ErrorKind form_error = kUncoded;  // If it is set, every other form is an error.
};

using enum Target;
constexpr unsigned kAnywhere = ~0U;
constexpr unsigned kAdts = set_of(kStruct, kEnum, kUnion);
constexpr unsigned kOtherItems =
    set_of(kCrate, kModule, kTrait, kImpl, kExternCrate, kStatic, kExternBlock, kOtherItem);
constexpr unsigned kWord = set_of(Form::kWord);
constexpr unsigned kList = set_of(Form::kList);
constexpr unsigned kValue = set_of(Form::kValue);

constexpr auto kBuiltinAttributes = std::to_array<Builtin>({
    {"automatically_derived", kAnywhere, 0, kWord, kUnexpectedAttributeArgument},
    {"cfg", kAnywhere, 0, kAnywhere},
    {"cold", kAnywhere, 0, kWord, kUnexpectedAttributeArgument},
    {"crate_name", set_of(kCrate), 0, kValue},
    {"crate_type", set_of(kCrate), 0, kValue},
    {"default", set_of(kVariant), kAnywhere, kWord},
    {"deprecated",
     kAdts | set_of(kCrate, kModule, kVariant, kField, kFunction, kRequiredMethod, kTrait, kImpl,
                    kMacroRules, kStatic, kForeignItem, kOtherItem, kMacroCall),
     0, kWord | kValue | kList},
    {"derive", kAdts, kAnywhere, kList},
    {"doc", kAnywhere, 0, kValue | kList},
    {"export_name", set_of(kFunction, kStatic), 0, kValue},
    {"feature", set_of(kCrate), 0, kList},
    {"ignore", set_of(kFunction), 0, kWord | kValue},
    {"inline", set_of(kFunction, kRequiredMethod, kClosure, kField, kMacroRules, kMacroCall),
     kAdts | set_of(kCrate, kModule, kTrait, kImpl, kVariant), kWord | kList},
    {"link", set_of(kExternBlock), 0, kList},
    {"link_name", set_of(kForeignItem), 0, kValue},
    {"link_section", set_of(kFunction, kStatic), 0, kValue},
    {"macro_export", set_of(kMacroRules, kFunction) | kAdts, 0, kWord | kList},
    {"macro_use", set_of(kModule, kExternCrate, kMacroRules, kFunction) | kAdts, 0, kWord | kList},
    {"must_use", kAnywhere, 0, kWord | kValue},
    {"no_implicit_prelude", set_of(kCrate, kModule), 0, kWord},
    {"no_std", set_of(kCrate), 0, kWord},
    {"path", set_of(kModule), 0, kValue},
    {"no_mangle", set_of(kFunction, kStatic), 0, kWord},
    {"non_exhaustive", set_of(kStruct, kEnum, kVariant, kField, kMacroRules, kMacroCall),
     kOtherItems | set_of(kUnion, kFunction, kRequiredMethod), kWord, kUnexpectedAttributeArgument},
    {"recursion_limit", set_of(kCrate), 0, kValue},
    {"repr", kAdts | kOtherItems | set_of(kFunction, kRequiredMethod, kVariant, kField, kCode), 0,
     kList, kMalformedAttribute},
    {"should_panic", set_of(kFunction), 0, kWord},
    {"track_caller", set_of(kFunction, kRequiredMethod, kField), kAdts | kOtherItems, kWord,
     kUnexpectedAttributeArgument},
    {"used", set_of(kStatic), 0, kWord},
});

class AttributeChecker {
 public:
  AttributeChecker(World& world, const ast::Attribute& attribute, const AttributePlace& place)
      : context_(&world.context()),
        attribute_(&attribute),
        meta_(&attribute.meta),
        place_(&place),
        item_name_(world.sources.text_of(place.name)) {}

  void check() const {
    const std::string_view name = meta_->name.text();
    if (sets_lint_level(*attribute_)) {
      check_lints();
      return;
    }
    if (name.find(':') != std::string_view::npos && is_tool(name, false)) return;
    const auto* builtin = std::ranges::find(kBuiltinAttributes, name, &Builtin::name);
    if (builtin != kBuiltinAttributes.end()) {
      check_builtin(*builtin);
    } else if (is_unmodelled_attribute(name)) {
      unmodelled();
    } else {
      fail(meta_->span, "is not known");
    }
  }

 private:
  [[noreturn]] void unmodelled() const {
    unsupported(attribute_->span, fmt::format("this use of the attribute `{}`", meta_->name));
  }

  void fail(Span span, std::string_view reason, ErrorKind kind = {}) const {
    context_->fail(stable::kAttributeValid, span, kind, "the attribute `{}` {}", meta_->name,
                   reason);
  }

  void check_builtin(const Builtin& builtin) const {
    const unsigned target = set_of(place_->target);
    const bool is_misplaced = (builtin.targets & target) == 0;
    if ((place_->target == kParam && builtin.name != "cfg") ||
        (is_misplaced && (builtin.wrong_targets & target) != 0)) {
      const bool is_on_item =
          (place_->name != Span{} && place_->target != kVariant && place_->target != kField) ||
          place_->target == kCode;
      fail(attribute_->span, "cannot stand here",
           builtin.name == "derive" && is_on_item ? kMisplacedDerive : kUncoded);
    } else if (is_misplaced) {
      unmodelled();
    } else if ((builtin.forms & set_of(meta_->form)) != 0) {
      check_arguments(builtin.name);
    } else if (builtin.form_error != kUncoded || builtin.name == "derive" ||
               builtin.name == "default") {
      fail(attribute_->span, "is malformed", builtin.form_error);
    } else {
      unmodelled();
    }
  }

  void check_arguments(std::string_view name) const {
    // The loader runs what is in some sections.
    const auto is_in_name = [&](std::string_view part) {
      return meta_->value.text().find(part) != std::string_view::npos;
    };
    if (name == "link_section" && (is_in_name("init") || is_in_name("fini") || is_in_name("tors")))
      unmodelled();
    if (name == "default" && !place_->derives_default)
      fail(meta_->span, "needs `#[derive(Default)]` on the enum");
    if (name == "inline" && meta_->form == Form::kList && meta_->list.size() != 1) {
      fail(attribute_->span, "takes one argument", kAttributeArgumentCount);
    }
    if (name == "link" && meta_->list.empty())
      fail(attribute_->span, "needs a name", kLinkWithoutName);
    for (const ast::Meta& argument : meta_->list) check_argument(name, argument);
  }

  void check_argument(std::string_view name, const ast::Meta& argument) const {
    const std::string_view word = argument.name.text();
    const bool is_word = argument.form == Form::kWord;
    if (name == "derive" && !is_word) {
      fail(argument.span, "lists paths alone",
           argument.form == Form::kLiteral ? kLiteralInDerive : kUncoded);
    } else if (name == "inline" && !(is_word && is_listed(word, {"always", "never"}))) {
      fail(attribute_->span, "takes `always` or `never`", kMalformedAttribute);
    } else if (name == "link") {
      const bool is_name =
          argument.form == Form::kValue && word == "name" && !argument.value.empty();
      const bool is_kind = argument.form == Form::kValue && word == "kind" &&
                           is_listed(argument.value.text(), {"dylib", "static"});
      if (!(&argument == &meta_->list.front() ? is_name : is_kind) || meta_->list.size() > 2)
        unmodelled();
    } else if (name == "deprecated") {
      const bool is_known = argument.form == Form::kValue && is_listed(word, {"since", "note"});
      if (!is_known || std::ranges::count(meta_->list, argument.name, &ast::Meta::name) > 1)
        unmodelled();
    } else if ((name == "doc" && !is_harmless_doc(argument)) || (name == "feature" && !is_word) ||
               (name == "macro_export" &&
                !(is_word && word == "local_inner_macros" && meta_->list.size() == 1)) ||
               (name == "macro_use" && !(is_word && place_->target == kExternCrate))) {
      unmodelled();
    }
  }

  // Whether rustc is known to accept this part of `doc(..)`.
  [[nodiscard]] bool is_harmless_doc(const ast::Meta& part) const {
    const std::string_view word = part.name.text();
    if (word == "alias") {
      const auto is_plain = [&](const ast::Meta& alias) {
        // A literal in a list still has its quotes.
        std::string_view text = alias.value.text();
        if (alias.form == Form::kLiteral)
          text = text.starts_with('"') ? text.substr(1, text.size() - 2) : "";
        return !text.empty() && text != item_name_ &&
               text.find_first_of("\"' \t\n") == std::string_view::npos;
      };
      const unsigned named = kAdts | set_of(kModule, kVariant, kField, kFunction, kRequiredMethod,
                                            kTrait, kMacroRules, kStatic);
      return (named & set_of(place_->target)) != 0 &&
             (part.form == Form::kList ? std::ranges::all_of(part.list, is_plain) : is_plain(part));
    }
    if (place_->target == kCrate &&
        (word.starts_with("html_") || is_listed(word, {"test", "issue_tracker_base_url"})))
      return true;
    return part.form == Form::kWord &&
           (word == "hidden" ||
            (is_listed(word, {"inline", "no_inline"}) && meta_->list.size() == 1));
  }

  void check_lints() const {
    if (meta_->form != Form::kList) fail(attribute_->span, "takes a list of lints");
    for (const ast::Meta& lint : meta_->list) {
      const std::string_view name = lint.name.text();
      const bool is_reason =
          lint.form == Form::kValue && name == "reason" && &lint == &meta_->list.back();
      if (lint.form != Form::kWord && !is_reason) {
        fail(lint.span, "takes the names of lints, and then a reason", kMalformedLintLevel);
      } else if (name.find(':') != std::string_view::npos && !is_tool(name, true)) {
        fail(lint.span, "names an unknown tool", kUnknownLintTool);
      }
    }
  }

  Context* context_;
  const ast::Attribute* attribute_;
  const ast::Meta* meta_;
  const AttributePlace* place_;
  std::string_view item_name_;
};

bool needs_unsafe(Symbol attribute) {
  return attribute == "no_mangle" || attribute == "export_name";
}

bool allows_usual_depth(std::string_view limit) {
  std::uint32_t depth = 0;
  const auto [end, error] = std::from_chars(limit.data(), limit.data() + limit.size(), depth);
  return error == std::errc() && end == limit.data() + limit.size() &&
         depth >= kMacroDepthLimit.value;
}

}  // namespace

void unwrap_unsafe(ast::Attribute& attribute) {
  const ast::Meta& meta = attribute.meta;
  if (meta.name != "unsafe" || meta.list.size() != 1 || !needs_unsafe(meta.list[0].name)) return;
  attribute.meta = ast::Meta(meta.list[0]);
  attribute.is_unsafe = true;
}

bool is_computed_doc(const ast::Attribute& attribute) {
  return attribute.meta.name == "doc" && attribute.meta.form == Form::kOther;
}

void check_attributes(World& world, const ast::Attributes& attributes,
                      const AttributePlace& place) {
  if (attributes.empty()) return;
  Context& context = world.context();
  const std::size_t before = context.fault_count();
  for (const ast::Attribute& attribute : attributes) {
    AttributeChecker(world, attribute, place).check();
    const Symbol name = attribute.meta.name;
    if (needs_unsafe(name) && !attribute.is_unsafe &&
        world.sources.edition_of(attribute.span) >= Edition::k2024) {
      context.fail(stable::kAttributeValid, attribute.span, kUncoded,
                   "the attribute `{}` must be written in `unsafe(..)`", name);
    }
    if ((name == "default" || name == "deprecated") &&
        ast::find_attribute(attributes, name.text()) != &attribute) {
      context.fail(stable::kAttributeValid,
                   name == "default" && place.target == kVariant ? place.name : attribute.span,
                   kUncoded, "the attribute `{}` is given twice", name);
    }
  }
  if (context.fault_count() == before) check_representation(world, attributes, place);
  if (context.fault_count() == before)
    context.hold(stable::kAttributeValid, attributes.front().span);
}

bool is_builtin_attribute(const ast::Attribute& attribute) {
  return sets_lint_level(attribute) ||
         std::ranges::count(kBuiltinAttributes, attribute.meta.name.text(), &Builtin::name) > 0;
}

void apply_crate_attributes(World& world, Crate& crate, const ast::Attributes& attributes) {
  // The expander checks a computed one, once it has a value.
  ast::Attributes plain = attributes;
  std::erase_if(plain, is_computed_doc);
  check_attributes(world, plain, {kCrate});
  crate.is_no_std = ast::find_attribute(attributes, "no_std") != nullptr;
  crate.links_std = !crate.is_no_std;
  for (const ast::Attribute& attribute : attributes) {
    const std::string_view value = attribute.meta.value.text();
    if (attribute.meta.name == "crate_type") {
      if (!is_listed(value, {"bin", "lib", "rlib", "dylib", "cdylib", "staticlib"}))
        unsupported(attribute.span, fmt::format("the crate type `{}`", value));
      crate.is_library = crate.is_library || value != "bin";
    } else if (attribute.meta.name == "crate_name") {
      const auto is_plain = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_'; };
      if (value.empty() || !std::ranges::all_of(value, is_plain))
        unsupported(attribute.span, "this name for a crate");
      // A dependency has been loaded under the name that its user gives it.
      if (!crate.is_library) crate.name = attribute.meta.value;
    } else if (attribute.meta.name == "recursion_limit" && !allows_usual_depth(value)) {
      unsupported(attribute.span, "this recursion limit");
    }
  }
}

}  // namespace fieldspec::expand
