#include "oracle/syntax/dump.h"

#include <cxxabi.h>
#include <fmt/format.h>

#include <cstdlib>
#include <memory>
#include <typeinfo>

#include "oracle/base/context.h"
#include "oracle/base/world.h"

namespace fieldspec::syntax {
namespace {

// The name of the node's C++ type, such as `MethodCall`, so that no table can fall behind the tree.
template <class Variant>
std::string kind_name(const Variant& node) {
  const char* mangled = std::visit([](const auto& each) { return typeid(each).name(); }, node);
  const std::unique_ptr<char, void (*)(void*)> name(
      abi::__cxa_demangle(mangled, nullptr, nullptr, nullptr), std::free);
  const std::string_view whole = name ? name.get() : mangled;
  return std::string(whole.substr(whole.rfind(':') + 1));
}

class SyntaxDumper final : public Visitor {
 public:
  using Visitor::Visitor;

  std::string dump(ast::Item& root) && {
    visit_item(root);
    return std::move(text_);
  }

  void visit_item(ast::Item& item) override {
    enter(item, kind_name(item.node), item.name.name.text());
  }
  void visit_variant(ast::Variant& variant) override {
    enter(variant, "Variant", variant.name.name.text());
  }
  void visit_field(ast::FieldDecl& field) override {
    enter(field, "FieldDecl", field.name.name.text());
  }
  void visit_stmt(ast::Stmt& statement) override {
    enter(statement, kind_name(statement.node), "");
  }
  void visit_arm(ast::Arm& arm) override { enter(arm, "Arm", ""); }
  void visit_type(ast::Type& type) override { enter(type, kind_name(type.node), ""); }
  void visit_expr(ast::Expr& expr) override { enter(expr, kind_name(expr.node), detail_of(expr)); }

  void visit_field_init(ast::FieldInit& field) override {
    enter(*field.value, fmt::format("{}: {}", field.name.name, kind_name(field.value->node)),
          detail_of(*field.value));
  }

  void visit_pattern(ast::Pattern& pattern) override {
    const auto* binding = std::get_if<ast::BindingPattern>(&pattern.node);
    enter(pattern, kind_name(pattern.node), binding != nullptr ? binding->name.name.text() : "");
  }

  void visit_path(ast::Path& path) override {
    std::string names;
    for (const ast::PathSegment& segment : path.segments)
      names += fmt::format("{}{}", names.empty() ? "" : "::", segment.name.name);
    enter(path, "Path", names);
  }

 private:
  std::string detail_of(const ast::Expr& expr) {
    if (const auto* literal = std::get_if<ast::Literal>(&expr.node)) {
      const bool is_number = literal->text.empty() && literal->kind != ast::Literal::Kind::kStr;
      return is_number ? fmt::format("{}{}", literal->value, literal->suffix)
                       : fmt::format("{:?}", literal->text.text());
    }
    if (const auto* call = std::get_if<ast::MethodCall>(&expr.node))
      return std::string(call->method.name.name.text());
    if (const auto* field = std::get_if<ast::Field>(&expr.node))
      return std::string(field->name.name.text());
    const auto* binary = std::get_if<ast::Binary>(&expr.node);
    return std::string(binary != nullptr ? world().sources.text_of(binary->op_span) : "");
  }

  template <class Node>
  void enter(Node& node, std::string_view kind, std::string_view detail) {
    text_ += fmt::format("{:{}}{}{}{}\n", "", 2 * depth_, kind, detail.empty() ? "" : " ", detail);
    ++depth_;
    walk(node);
    --depth_;
  }

  std::string text_;
  std::size_t depth_ = 0;
};

}  // namespace

std::string dump_syntax(World& world, ast::Item& root) { return SyntaxDumper(world).dump(root); }

}  // namespace fieldspec::syntax
