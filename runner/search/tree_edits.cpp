// Finds the edits that shrink a program, by walking its syntax tree before expansion.
#include <algorithm>
#include <map>
#include <utility>

#include "oracle/tree/syntax_tree.h"
#include "reports/text.h"
#include "runner/search/edits.h"

namespace fieldspec::search {
namespace {

class EditFinder final : public syntax::Visitor {
 public:
  explicit EditFinder(const SyntaxTree& tree) : Visitor(tree.world), tree_(&tree) {}

  std::vector<Edit> find(ast::Item& root) {
    walk(root);
    // A module's contents can take its place only if the imports from it go too.
    if (!unwrapping_.empty()) edits_.push_back(unwrapping_);
    for (auto& [name, cuts] : by_field_) edits_.push_back(std::move(cuts));
    return std::move(edits_);
  }

  void visit_item(ast::Item& item) override {
    const Cut whole = with_attributes(item.span, item.attributes);
    edits_.push_back({whole});
    remove_attributes(item.attributes);
    remove_visibility(item.visibility);
    for (const ast::GenericParam& param : item.generics.params)
      edits_.push_back({element(cut(param.span))});
    if (const auto* use = std::get_if<ast::Use>(&item.node)) {
      const auto& path = use->tree.prefix.segments;
      if (path.empty() || path[0].name.name != "std") unwrapping_.push_back(whole);
    } else if (std::holds_alternative<ast::Module>(item.node)) {
      unwrapping_.push_back({whole.from, tree_->text.find('{', cut(item.span).from) + 1});
      unwrapping_.push_back({whole.to - 1, whole.to});
    }
    walk(item);
  }

  void visit_variant(ast::Variant& variant) override {
    edits_.push_back({element(with_attributes(variant.span, variant.attributes))});
    remove_attributes(variant.attributes);
    walk(variant);
  }

  void visit_field(ast::FieldDecl& field) override {
    remove_field(field.name, with_attributes(field.span, field.attributes));
    remove_attributes(field.attributes);
    remove_visibility(field.visibility);
    if (const ast::Expr* value = field.default_value.value) {
      edits_.push_back({{cut(field.type->span).to, cut(value->span).to}});
      edits_.push_back({{cut(field.type->span).from, cut(value->span).to, "u8 = 0"}});
    }
    walk(field);
  }

  void visit_field_init(ast::FieldInit& field) override {
    remove_field(field.name, with_attributes(field.span, field.attributes));
    visit_expr(*field.value);
  }

  void visit_param(ast::Param& param) override {
    edits_.push_back({element(cut(param.span))});
    walk(param);
  }

  void visit_arm(ast::Arm& arm) override {
    edits_.push_back({element(cut(arm.span))});
    walk(arm);
  }

  void visit_stmt(ast::Stmt& statement) override {
    const auto* let = std::get_if<ast::LetStmt>(&statement.node);
    if (!std::holds_alternative<ast::ItemStmt>(statement.node)) {
      edits_.push_back({with_attributes(statement.span, statement.attributes)});
    }
    if (let != nullptr && let->type != nullptr) {
      edits_.push_back({{cut(let->pattern->span).to, cut(let->type->span).to}});
    }
    walk(statement);
  }

  void visit_expr(ast::Expr& expr) override {
    if (parent_ != nullptr) keep_only(cut(expr.span), parent_->span);
    if (const auto* block = std::get_if<ast::Block>(&expr.node)) shrink_block(expr, *block);
    if (const auto* call = std::get_if<ast::MacroCall>(&expr.node);
        call != nullptr && call->tokens.first != call->tokens.last) {
      keep_only({cut(call->tokens.first->span).from, cut((call->tokens.last - 1)->span).to},
                expr.span);
    }
    if (const auto* literal = std::get_if<ast::StructLiteral>(&expr.node);
        literal != nullptr && literal->base != nullptr) {
      edits_.push_back({{cut(literal->tail_span).from, cut(literal->base->span).to}});
    }
    const ast::Expr* outer =
        std::exchange(parent_, std::holds_alternative<ast::Block>(expr.node) ? nullptr : &expr);
    walk(expr);
    parent_ = outer;
  }

 private:
  [[nodiscard]] Cut cut(Span span) const {
    return {tree_->offset_of(span.lo), tree_->offset_of(span.hi)};
  }

  [[nodiscard]] Cut with_attributes(Span span, const ast::Attributes& attributes) const {
    if (!attributes.empty()) span.lo = std::min(span.lo, attributes.front().span.lo);
    return cut(span);
  }

  // Takes in the comma after an element of a list.
  [[nodiscard]] Cut element(Cut range) const {
    const std::string_view text = tree_->text;
    const std::size_t next = text.find_first_not_of(" \n", range.to);
    if (next != std::string::npos && text[next] == ',') range.to = next + 1;
    return with_space(range);
  }

  [[nodiscard]] Cut with_space(Cut range) const {
    if (range.to < tree_->text.size() && tree_->text[range.to] == ' ') ++range.to;
    return range;
  }

  void keep_only(const Cut& inner, Span outer) {
    edits_.push_back({{cut(outer).from, inner.from}, {inner.to, cut(outer).to}});
  }

  void remove_attributes(const ast::Attributes& attributes) {
    for (const ast::Attribute& attribute : attributes) {
      edits_.push_back({with_space(cut(attribute.span))});
      for (const ast::Meta& part : attribute.meta.list) {
        if (attribute.meta.list.size() > 1) edits_.push_back({element(cut(part.span))});
      }
    }
  }

  void remove_visibility(const ast::Visibility& visibility) {
    if (visibility.kind == ast::Visibility::Kind::kInherited) return;
    edits_.push_back({with_space(cut(visibility.span))});
  }

  void remove_field(const ast::Ident& name, const Cut& range) {
    edits_.push_back({element(range)});
    by_field_[name.name.text()].push_back(element(range));
  }

  void shrink_block(const ast::Expr& expr, const ast::Block& block) {
    const Cut whole = cut(expr.span);
    const Cut inside{tree_->text.find('{', whole.from) + 1, whole.to - 1};
    edits_.push_back({inside});
    keep_only(inside, expr.span);
    if (block.result != nullptr) edits_.push_back({cut(block.result->span)});
    // Runs of statements, so that a long body shrinks in few steps.
    const std::vector<ast::Stmt>& all = block.statements;
    for (std::size_t run = all.size() / 2; run > 1; run /= 2) {
      for (std::size_t first = 0; first + run <= all.size(); first += run) {
        edits_.push_back({{cut(all[first].span).from, cut(all[first + run - 1].span).to}});
      }
    }
  }

  const SyntaxTree* tree_;
  const ast::Expr* parent_ = nullptr;
  std::vector<Edit> edits_;
  Edit unwrapping_;
  std::map<std::string_view, Edit> by_field_;
};

std::vector<Edit> edits_of_tree(const CrateSource& source, const Spec& spec) {
  std::vector<Edit> edits;
  with_syntax_tree(source, spec,
                   [&](const SyntaxTree& tree) { edits = EditFinder(tree).find(tree.root); });
  return edits;
}

// With no tree, indentation tells where a construct ends. With one, only comments are left to cut.
void add_line_edits(const std::string& text, bool has_tree, std::vector<Edit>& edits) {
  const std::vector<std::string_view> lines = split_lines(text);
  const auto indent = [&](std::size_t line) { return lines[line].find_first_not_of(' '); };
  const auto start = [&](std::size_t line) {
    return static_cast<std::size_t>(lines[line].data() - text.data());
  };
  const auto end = [&](std::size_t line) { return start(line) + lines[line].size(); };
  for (std::size_t first = 0; first < lines.size(); ++first) {
    if (const std::size_t comment = lines[first].find("//"); comment != std::string_view::npos) {
      edits.push_back({{start(first) + comment, end(first)}});
    }
    if (has_tree) continue;
    edits.push_back({{start(first), end(first)}});
    std::size_t last = first + 1;
    while (last < lines.size() && indent(last) > indent(first)) ++last;
    if (last == first + 1 || last == lines.size()) continue;
    edits.push_back({{start(first), end(last)}});
    edits.push_back({{start(first), end(first)}, {start(last), end(last)}});
  }
}

std::ptrdiff_t saving_of(const Edit& edit) {
  std::ptrdiff_t saving = 0;
  for (const Cut& cut : edit) {
    saving += static_cast<std::ptrdiff_t>(cut.to) - static_cast<std::ptrdiff_t>(cut.from) -
              std::ssize(cut.replacement);
  }
  return saving;
}

}  // namespace

std::vector<Edit> shrinking_edits(const CrateSource& crate, const Spec& spec) {
  std::vector<Edit> edits = edits_of_tree(crate, spec);
  add_line_edits(crate.text, !edits.empty(), edits);
  // The parser's recovery from an error can leave a node with a span that fits no text.
  const auto is_stray = [&](const Cut& cut) {
    return cut.from > cut.to || cut.to > crate.text.size();
  };
  std::erase_if(edits, [&](const Edit& edit) {
    return saving_of(edit) <= 0 || std::ranges::any_of(edit, is_stray);
  });
  std::multimap<std::ptrdiff_t, Edit, std::greater<>> ranked;
  for (Edit& edit : edits) ranked.emplace(saving_of(edit), std::move(edit));
  edits.clear();
  for (auto& [saving, edit] : ranked) edits.push_back(std::move(edit));
  return edits;
}

}  // namespace fieldspec::search
