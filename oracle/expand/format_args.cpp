// `format_args!`, as calls that build the library's `fmt::Arguments`.
#include <algorithm>

#include "oracle/expand/builder.h"
#include "oracle/expand/builtins.h"
#include "oracle/expand/format_string.h"
#include "oracle/syntax/lexer.h"
#include "oracle/syntax/parser.h"

namespace fieldspec::expand {
namespace {

using syntax::Cursor;
using syntax::Tok;

// Of a string literal, or of an integer literal that is an `i32`.
std::optional<std::string> text_of(const ast::Expr& argument) {
  const auto* literal = std::get_if<ast::Literal>(&argument.node);
  if (literal == nullptr || !literal->suffix.empty()) return std::nullopt;
  if (literal->kind == ast::Literal::Kind::kStr) return std::string(literal->text.text());
  if (literal->kind != ast::Literal::Kind::kInt || literal->value > INT32_MAX) return std::nullopt;
  return fmt::format("{}", literal->value);
}

class FormatCall {
 public:
  explicit FormatCall(const BuiltinCall& call)
      : call_(&call),
        world_(call.world),
        build_(*call.world, Mark::Kind::kMacro, call.call->span) {}

  MacroOutput expand(bool ends_line) {
    read_arguments();
    may_capture_ = std::holds_alternative<ast::Literal>(format_->node);
    if (!may_capture_ && !call_->expand_now(*format_)) return {};
    const auto* literal = std::get_if<ast::Literal>(&format_->node);
    if (literal == nullptr || literal->kind != ast::Literal::Kind::kStr) {
      Cursor::reject(format_->span, "the format must be a string literal");
    }
    FormatString format = parse_format_string(
        literal->text.text(), world_->sources.text_of(format_->span), format_->span);
    if (ends_line) format.texts.back() += '\n';
    return build(format);
  }

 private:
  struct Argument {
    Symbol name;
    ast::Expr* value;
  };
  // One borrow of an argument, by a placeholder or by its width or precision.
  struct Use {
    std::size_t argument;
    ast::Expr* borrow;
  };

  // Expr (`,` (Name `=`)? Expr)* `,`?
  void read_arguments() {
    syntax::Parser parser(*world_, call_->call->tokens, call_->call->span);
    format_ = parser.parse_expr();
    while (!parser.at(Tok::kEnd)) {
      parser.expect(Tok::kComma);
      if (parser.at(Tok::kEnd)) break;
      const Span start = parser.token().span;
      Symbol name;
      if (is_word(parser.token().kind) && parser.peek().kind == Tok::kEq) {
        name = parser.bump().text;
        parser.bump();
        if (index_of(name) < arguments_.size())
          Cursor::reject(start, "two arguments have this name");
      } else if (!arguments_.empty() && !arguments_.back().name.empty()) {
        Cursor::reject(start, "arguments with no name come first");
      }
      arguments_.push_back({name, parser.parse_expr()});
    }
  }

  [[nodiscard]] std::size_t index_of(Symbol name) const {
    return static_cast<std::size_t>(std::ranges::find(arguments_, name, &Argument::name) -
                                    arguments_.begin());
  }

  ast::Expr* build(const FormatString& format) {
    std::vector<ast::Expr*> values;
    for (const Placeholder& placeholder : format.placeholders)
      values.push_back(build_placeholder(placeholder));
    std::vector<bool> is_used(arguments_.size());
    for (const Use& use : uses_) is_used[use.argument] = true;
    for (std::size_t i = 0; i < arguments_.size(); ++i) {
      if (!is_used[i])
        Cursor::reject(arguments_[i].value->span, "the format never uses this argument");
    }
    if (values.empty())
      return build_.call({"fmt", "Arguments", "literal"}, {build_.string(format.texts.front())});
    if (const std::optional<std::string> text = as_one_text(format))
      return build_.call({"fmt", "Arguments", "inlined"}, {build_.string(*text)});
    std::vector<ast::Expr*> texts;
    for (const std::string& text : format.texts) texts.push_back(build_.string(text));
    return build_.call({"fmt", "Arguments", "new"},
                       {build_.slice(std::move(texts)),
                        build_.borrow(evaluate_once(build_.expr(ast::Array{std::move(values)})))});
  }

  // rustc writes a literal into the text if nothing is asked of its format. That shows in
  // `Arguments::as_str`, and in the type of a panic's payload.
  [[nodiscard]] std::optional<std::string> as_one_text(const FormatString& format) const {
    std::string text = format.texts.front();
    for (std::size_t i = 0; i < format.placeholders.size(); ++i) {
      const Placeholder& placeholder = format.placeholders[i];
      if (placeholder.style != "display" || placeholder.flags != 0 || placeholder.width ||
          placeholder.precision || placeholder.align != Placeholder::kUnaligned) {
        return std::nullopt;
      }
      const std::optional<std::string> value = text_of(*arguments_[uses_[i].argument].value);
      if (!value) return std::nullopt;
      text += *value + format.texts[i + 1];
    }
    return text;
  }

  // Each argument is evaluated once, in the order written, however the format uses it.
  ast::Expr* evaluate_once(ast::Expr* array) {
    const auto out_of_order =
        std::ranges::adjacent_find(uses_, std::ranges::greater_equal(), &Use::argument);
    if (out_of_order == uses_.end()) return array;
    const auto name_of = [](std::size_t argument) { return fmt::format("argument {}", argument); };
    ast::Tuple borrows;
    ast::TuplePattern names;
    for (const Argument& argument : arguments_) {
      names.elements.push_back(build_.binding(name_of(names.elements.size())));
      borrows.elements.push_back(at(argument.value->span).borrow(argument.value));
    }
    for (const Use& use : uses_)
      use.borrow->node = build_.at(use.borrow->span).variable(name_of(use.argument))->node;
    return build_.match(build_.expr(std::move(borrows)),
                        {build_.arm(build_.make<ast::Pattern>(std::move(names)), array)});
  }

  // Code that is made for an argument points at the argument.
  [[nodiscard]] Builder at(Span argument) const {
    return build_.at(world_->sources.user_site(argument));
  }

  ast::Expr* build_placeholder(const Placeholder& placeholder) {
    locate(placeholder);
    if (uses_.empty()) first_place_ = place_;
    ast::Expr* borrow = use(placeholder.argument);
    const Builder build = build_.at(borrow->span);
    ast::Expr* value = build.call({"fmt", "Argument", placeholder.style}, {borrow});
    if (placeholder.flags != 0 || placeholder.align != Placeholder::kUnaligned) {
      value = build.call({"fmt", "Argument", "with_flags"},
                         {value, build.literal(ast::Literal::Kind::kChar, placeholder.fill),
                          build.literal(ast::Literal::Kind::kInt, placeholder.align, "u8"),
                          build.literal(ast::Literal::Kind::kInt, placeholder.flags, "u8")});
    }
    if (placeholder.width)
      value =
          build.call({"fmt", "Argument", "with_width"}, {value, build_count(*placeholder.width)});
    if (placeholder.precision) {
      value = build.call({"fmt", "Argument", "with_precision"},
                         {value, build_count(*placeholder.precision)});
    }
    return value;
  }

  ast::Expr* build_count(const FormatCount& count) {
    if (count.argument) return use(*count.argument);
    return build_.borrow(build_.literal(ast::Literal::Kind::kInt, count.value, "usize"));
  }

  // Finds the placeholder in the literal as written, unless escapes or macros disguise it.
  void locate(const Placeholder& placeholder) {
    const Span whole = format_->span;
    const std::size_t found = world_->sources.text_of(whole).find(placeholder.text, searched_);
    place_ = whole;
    if (found == std::string_view::npos) return;
    searched_ = found + placeholder.text.size();
    place_.lo = whole.lo + static_cast<std::uint32_t>(found);
    place_.hi = whole.lo + static_cast<std::uint32_t>(searched_);
  }

  ast::Expr* use(const FormatArgument& argument) {
    const auto* position = std::get_if<std::size_t>(&argument);
    const std::size_t index = position != nullptr
                                  ? *position
                                  : named(world_->intern(std::get<std::string_view>(argument)));
    if (position != nullptr && index >= arguments_.size() - captured_) {
      throw syntax::SyntaxError{
          {first_place_,
           {},
           fmt::format("the format asks for argument {}, which is not given", index),
           format_->span}};
    }
    ast::Expr* value = arguments_[index].value;
    return uses_.emplace_back(Use{index, at(value->span).borrow(value)}).borrow;
  }

  // A name that no argument has is a variable in scope at the literal.
  std::size_t named(Symbol name) {
    const std::size_t index = index_of(name);
    if (index < arguments_.size()) return index;
    if (!may_capture_) Cursor::reject(place_, fmt::format("no argument is named `{}`", name));
    const Span span{place_.lo + 1, place_.hi - 1, place_.mark};
    ast::Expr* variable = build_.expr(ast::PathExpr{build_.path({{name, span}})});
    variable->span = std::get<ast::PathExpr>(variable->node).path.span = span;
    arguments_.push_back({name, variable});
    ++captured_;
    return index;
  }

  const BuiltinCall* call_;
  World* world_;
  Builder build_;
  ast::Expr* format_ = nullptr;
  bool may_capture_ = false;  // Not if a macro made the format.
  std::vector<Argument> arguments_;
  std::size_t captured_ = 0;  // How many of them the format itself names.
  std::vector<Use> uses_;
  Span place_;  // Of the placeholder in hand.
  Span first_place_;
  std::size_t searched_ = 0;
};

}  // namespace

MacroOutput expand_format_args(const BuiltinCall& call, bool ends_line) {
  return FormatCall(call).expand(ends_line);
}

}  // namespace fieldspec::expand
