#include "oracle/declarations/list.h"

#include <fmt/format.h>

#include <utility>

#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/declarations/values.h"
#include "oracle/resolve/def.h"
#include "oracle/syntax/lexer.h"
#include "oracle/syntax/literal.h"
#include "oracle/text.h"
#include "oracle/tree/syntax_tree.h"
#include "oracle/types/queries.h"
#include "oracle/types/terms.h"

namespace fieldspec::declarations {
namespace {

using Kind = Declaration::Kind;
using syntax::Tok;

std::string joined_path(const ast::Path& path) {
  std::string text;
  for (const ast::PathSegment& segment : path.segments)
    text += fmt::format("{}{}", text.empty() ? "" : "::", segment.name.name.text());
  return text;
}

std::string token_text(World& world, const syntax::Token& token) {
  if (token.kind >= Tok::kInt && token.kind <= Tok::kCStr) {
    try {
      const ast::Literal literal = syntax::cook_literal(world, token).value;
      if (literal.text.empty()) return fmt::format("{}", literal.value);
      return fmt::format("{:?}", literal.text.text());
    } catch (const syntax::SyntaxError&) {
      return std::string(token.text.text());
    }
  }
  return std::string(token.text.empty() ? syntax::spelling(token.kind) : token.text.text());
}

// Formatters add and remove braces and last commas.
std::string code_of(World& world, ast::Tokens tokens) {
  while (tokens.first != tokens.last && tokens.first->kind == Tok::kOpenParen &&
         syntax::skip_tree(tokens.first) == tokens.last) {
    tokens = {tokens.first + 1, tokens.last - 1};
  }
  std::string code;
  for (const syntax::Token* token = tokens.first; token != tokens.last; ++token) {
    const bool is_last = token + 1 == tokens.last || syntax::is_closing(token[1].kind);
    if (token->kind == Tok::kOpenBrace || token->kind == Tok::kCloseBrace ||
        token->kind == Tok::kOpenFragment || token->kind == Tok::kCloseFragment ||
        (token->kind == Tok::kComma && is_last)) {
      continue;
    }
    code += (code.empty() ? "" : " ") + token_text(world, *token);
  }
  return code;
}

// They also choose the delimiters of a macro's rules.
std::string rules_of(World& world, const ast::MacroRules& macro) {
  std::string code;
  for (const syntax::Token* token = macro.rules.first; token != macro.rules.last; ++token) {
    if (!syntax::is_opening(token->kind) && !syntax::is_closing(token->kind) &&
        token->kind != Tok::kComma && token->kind != Tok::kSemi) {
      code += (code.empty() ? "" : " ") + token_text(world, *token);
    }
  }
  return code;
}

Kind kind_of(const ast::Item& item) {
  const auto& node = item.node;
  if (std::holds_alternative<ast::Module>(node)) return Kind::kModule;
  if (std::holds_alternative<ast::Struct>(node) || std::holds_alternative<ast::Enum>(node))
    return Kind::kType;
  if (std::holds_alternative<ast::Function>(node)) return Kind::kFunction;
  if (std::holds_alternative<ast::Const>(node) || std::holds_alternative<ast::Static>(node))
    return Kind::kConstant;
  return Kind::kOther;
}

class Lister final : public syntax::Visitor {
 public:
  // A tree that was checked has definitions, and so types and values.
  Lister(World& world, bool is_checked, std::vector<Declaration>& list)
      : Visitor(world), is_checked_(is_checked), list_(list) {}

  // `module` is the file's own, which for any but the root only names it.
  void list_file(ast::Item& root, const std::string& module, bool is_library) {
    place_ = {.owner = module, .module = module, .is_exported = is_library};
    walk(root);
  }

  void visit_item(ast::Item& item) override {
    const Place outer = place_;
    if (const auto* impl = std::get_if<ast::Impl>(&item.node)) {
      enter_impl(item, *impl);
    } else if (const auto* use = std::get_if<ast::Use>(&item.node)) {
      if (item.visibility.kind != ast::Visibility::Kind::kInherited) add_imports(item, use->tree);
    } else if (!item.name.name.empty() && item.name.name != "_") {
      enter_named(item);
    }
    walk(item);
    place_ = outer;
  }

  void visit_variant(ast::Variant& variant) override {
    const Place outer = place_;
    enter(add(Kind::kVariant, variant.name, "pub", variant.attributes));
    walk(variant);
    place_ = outer;
  }

  void visit_field(ast::FieldDecl& field) override {
    const Place outer = place_;
    Declaration& added =
        add(Kind::kField, field.name, visibility_of(field.visibility), field.attributes);
    if (field.def != nullptr) added.type = text_of(types::type_of(world(), *field.def));
    if (field.default_value.value != nullptr) {
      added.default_code = code_of(world(), field.default_tokens);
      if (field.default_value.def != nullptr)
        added.value = describe_value(world(), *field.default_value.def);
    }
    enter(added);
    place_.are_members_public = place_.is_exported = false;
    walk(field);
    place_ = outer;
  }

  // They are listed so that a new name for one is known as that in a type or a default.
  void visit_generic_params(std::vector<ast::GenericParam>& params) override {
    for (const ast::GenericParam& param : params) add(Kind::kParameter, param.name, "private", {});
    walk(params);
  }

 private:
  struct Place {
    std::string owner = {};
    std::string module = {};
    bool is_exported = false;
    bool is_conditional = false;
    bool are_members_public = false;  // As in an enum or a trait, where no `pub` is written.
  };

  [[nodiscard]] std::string text_of(types::Ty type) const {
    return types::to_string(types::erase_regions(world(), type));
  }

  [[nodiscard]] std::string visibility_of(const ast::Visibility& visibility) const {
    if (place_.are_members_public || visibility.kind == ast::Visibility::Kind::kPublic)
      return "pub";
    std::string module = place_.module;
    if (visibility.path != nullptr) {
      for (const ast::PathSegment& segment : visibility.path->segments) {
        const std::string_view name = segment.name.name.text();
        if (name == "crate" || name == "$crate") {
          module.clear();
        } else if (name == "super") {
          const std::size_t last = module.rfind("::");
          module.erase(last == std::string::npos ? 0 : last);
        } else if (name != "self") {
          module += fmt::format("{}{}", module.empty() ? "" : "::", name);
        }
      }
    }
    if (module == place_.module) return "private";
    return module.empty() ? "pub(crate)" : fmt::format("pub(in crate::{})", module);
  }

  Declaration& add(Kind kind, const ast::Ident& name, std::string visibility,
                   const ast::Attributes& attributes) {
    const SourceFile* file = world().sources.file_of(name.span);
    const bool is_exported = place_.is_exported && visibility == "pub";
    return list_.emplace_back(Declaration{
        .kind = kind,
        .owner = place_.owner,
        .name = std::string(name.name.text()),
        .line = file == nullptr ? 0 : SourceMap::position(*file, name.span.lo).line,
        .visibility = std::move(visibility),
        .is_non_exhaustive = ast::find_attribute(attributes, "non_exhaustive") != nullptr,
        .is_exported = is_exported,
        .is_conditional = is_conditional(attributes)});
  }

  [[nodiscard]] bool is_conditional(const ast::Attributes& attributes) const {
    return place_.is_conditional || ast::find_attribute(attributes, "cfg") != nullptr;
  }

  void enter(const Declaration& added) {
    place_.owner = added.path();
    place_.is_exported = added.is_exported;
    place_.is_conditional = added.is_conditional;
  }

  void enter_named(const ast::Item& item) {
    const bool is_macro_exported = ast::find_attribute(item.attributes, "macro_export") != nullptr;
    Declaration& added =
        add(kind_of(item), item.name, is_macro_exported ? "pub" : visibility_of(item.visibility),
            item.attributes);
    const bool has_body = added.kind == Kind::kFunction || added.kind == Kind::kConstant;
    if (has_body && is_checked_ && item.def != nullptr)
      added.value = describe_value(world(), *item.def);
    if (added.kind == Kind::kFunction && item.def != nullptr)
      added.type = text_of(types::signature_of(world(), *item.def));
    if (const auto* macro = std::get_if<ast::MacroRules>(&item.node);
        macro != nullptr && is_macro_exported)
      added.value = rules_of(world(), *macro);
    enter(added);
    if (has_body) place_.is_exported = false;
    if (added.kind == Kind::kModule) place_.module = added.path();
    place_.are_members_public = std::holds_alternative<ast::Enum>(item.node) ||
                                std::holds_alternative<ast::Trait>(item.node);
  }

  // An impl may stand anywhere, so what it holds goes by its type. Before a check, a derive has
  // written no impl, so that none is listed.
  void enter_impl(const ast::Item& item, const ast::Impl& impl) {
    std::string name;
    if (is_checked_ && item.def != nullptr) {
      const types::Predicate trait = types::trait_ref_of(world(), *item.def);
      name = types::to_string(trait != nullptr ? trait : types::type_of(world(), *item.def));
      if (trait != nullptr) {
        list_.push_back({.kind = Kind::kTraitImpl, .name = name, .visibility = "pub"});
      }
    } else if (const auto* type = std::get_if<ast::PathType>(&impl.self_type->node)) {
      name = joined_path(type->path);
    }
    place_.owner = impl.trait ? "<" + name + ">" : name;
    place_.is_exported = place_.are_members_public = false;
    place_.is_conditional = is_conditional(item.attributes);
  }

  void add_imports(const ast::Item& item, const ast::UseTree& tree, ast::Ident last = {}) {
    for (const ast::PathSegment& segment : tree.prefix.segments) {
      if (segment.name.name != "self") last = segment.name;
    }
    for (const ast::UseTree& child : tree.children) add_imports(item, child, last);
    if (tree.kind == ast::UseTree::Kind::kList) return;
    Declaration& added = add(Kind::kOther, tree.rename.value_or(last),
                             visibility_of(item.visibility), item.attributes);
    if (tree.kind == ast::UseTree::Kind::kGlob) added.name += "::*";
  }

  bool is_checked_;
  std::vector<Declaration>& list_;
  Place place_;
};

// `desk/drawer.rs` and `desk/drawer/mod.rs` give `desk::drawer`.
std::string module_of_file(std::string_view path) {
  path = path.substr(0, path.rfind(path.ends_with("/mod.rs") ? '/' : '.'));
  std::string module;
  for (const char letter : path) module += letter == '/' ? "::" : std::string(1, letter);
  return module;
}

}  // namespace

std::vector<Declaration> list_checked(World& world, const Crate& crate) {
  std::vector<Declaration> list;
  Lister(world, true, list).list_file(*crate.syntax, "", crate.is_library);
  return list;
}

}  // namespace fieldspec::declarations

namespace fieldspec {

std::optional<std::vector<Declaration>> written_declarations(const CrateSource& crate,
                                                             const Spec& spec) {
  std::vector<Declaration> list;
  bool is_library = crate.is_library;
  const auto read = [&](const std::string& text, const std::string& module) {
    const CrateSource file{crate.file, decode_text(text, crate.file), crate.edition};
    return with_syntax_tree(file, spec, [&](const SyntaxTree& tree) {
      const ast::Attribute* type = ast::find_attribute(tree.root.attributes, "crate_type");
      if (type != nullptr) is_library = type->meta.value != "bin";
      declarations::Lister(tree.world, false, list).list_file(tree.root, module, is_library);
    });
  };
  if (!read(crate.text, "")) return std::nullopt;
  for (const ModuleFile& module : crate.modules) {
    if (module.path.ends_with(".rs")) read(module.text, declarations::module_of_file(module.path));
  }
  return list;
}

}  // namespace fieldspec
