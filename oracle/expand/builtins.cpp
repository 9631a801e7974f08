#include "oracle/expand/builtins.h"

#include <fmt/format.h>

#include "oracle/base/crate.h"
#include "oracle/expand/builder.h"
#include "oracle/expand/cfg.h"
#include "oracle/resolve/scope.h"
#include "oracle/syntax/characters.h"
#include "oracle/syntax/parser.h"

namespace fieldspec::expand {
namespace {

using syntax::Tok;
using LiteralKind = ast::Literal::Kind;

Builder builder_for(const BuiltinCall& call) {
  return {*call.world, Mark::Kind::kMacro, call.call->span};
}

// Empty after an error.
std::optional<std::vector<ast::Expr*>> expanded_arguments(const BuiltinCall& call) {
  syntax::Parser parser(*call.world, call.call->tokens, call.call->span);
  std::vector<ast::Expr*> arguments;
  while (!parser.at(Tok::kEnd)) {
    if (!call.expand_now(*arguments.emplace_back(parser.parse_expr()))) return std::nullopt;
    if (!parser.at(Tok::kEnd)) parser.expect(Tok::kComma);
  }
  return arguments;
}

void append_literal(std::string& text, const ast::Expr& argument) {
  const auto* negation = std::get_if<ast::Unary>(&argument.node);
  const bool is_negated = negation != nullptr && negation->op == UnaryOp::kNeg;
  const auto* literal =
      std::get_if<ast::Literal>(is_negated ? &negation->operand->node : &argument.node);
  if (literal == nullptr || literal->kind == LiteralKind::kByte ||
      literal->kind == LiteralKind::kByteStr || literal->kind == LiteralKind::kCStr ||
      (is_negated && literal->kind != LiteralKind::kInt && literal->kind != LiteralKind::kFloat)) {
    syntax::Cursor::reject(argument.span,
                           "`concat!` joins only literals of text, numbers and `bool`");
  }
  if (is_negated) text += '-';
  switch (literal->kind) {
    case LiteralKind::kBool:
      text += literal->value != 0 ? "true" : "false";
      break;
    case LiteralKind::kInt:
      text += fmt::format("{}", literal->value);
      break;
    case LiteralKind::kChar:
      syntax::append_character(text, static_cast<char32_t>(literal->value));
      break;
    default:
      text += literal->text.text();
  }
}

MacroOutput expand_concat(const BuiltinCall& call) {
  const auto arguments = expanded_arguments(call);
  if (!arguments) return {};
  std::string text;
  for (const ast::Expr* argument : *arguments) append_literal(text, *argument);
  return builder_for(call).string(text);
}

// Empty after an error in a macro among the arguments.
std::optional<std::string> only_string(std::string_view name, const BuiltinCall& call) {
  const auto arguments = expanded_arguments(call);
  if (!arguments) return std::nullopt;
  const auto* literal =
      arguments->size() == 1 ? std::get_if<ast::Literal>(&arguments->front()->node) : nullptr;
  if (literal == nullptr || literal->kind != LiteralKind::kStr)
    syntax::Cursor::reject(call.call->span, fmt::format("`{}!` takes one string", name));
  return std::string(literal->text.text());
}

MacroOutput expand_compile_error(const BuiltinCall& call) {
  std::optional<std::string> message = only_string("compile_error", call);
  if (!message) return {};
  syntax::Cursor::reject(call.call->span, std::move(*message));
}

MacroOutput expand_include_str(const BuiltinCall& call) {
  const std::optional<std::string> path = only_string("include_str", call);
  if (!path) return {};
  const std::optional<std::string> text = call.files->read_included(*path, call.call->span);
  if (!text) syntax::Cursor::reject(call.call->span, fmt::format("`{}` does not exist", *path));
  return builder_for(call).string(*text);
}

bool holds_for(const BuiltinCall& call, ast::Tokens predicate) {
  ast::Meta cfg;
  cfg.form = ast::Meta::Form::kList;
  cfg.name = call.call->path.segments.back().name.name;
  cfg.list = syntax::read_metas(*call.world, predicate);
  cfg.span = call.call->span;
  return cfg_holds(*call.scope->crate, cfg);
}

MacroOutput expand_cfg(const BuiltinCall& call) {
  return builder_for(call).literal(LiteralKind::kBool, holds_for(call, call.call->tokens) ? 1 : 0);
}

// Arms: (Predicate | `_`) `=>` (`{` Tokens `}` `,`? | Expr `,`)
MacroOutput expand_cfg_select(const BuiltinCall& call) {
  syntax::Parser parser(*call.world, call.call->tokens, call.call->span);
  std::optional<ast::Tokens> chosen;
  while (!parser.at(Tok::kEnd)) {
    ast::Tokens predicate{parser.position()};
    while (!parser.at(Tok::kFatArrow) && !parser.at(Tok::kEnd)) parser.skip_tree();
    predicate.last = parser.position();
    parser.expect(Tok::kFatArrow);
    ast::Tokens body{parser.position()};
    if (parser.at(Tok::kOpenBrace)) {
      body = parser.take_group();
      parser.eat(Tok::kComma);
    } else {
      const bool needs_comma = !syntax::is_block_like(*parser.parse_expr());
      body.last = parser.position();
      if (!parser.eat(Tok::kComma) && needs_comma && !parser.at(Tok::kEnd)) parser.expected("`,`");
    }
    const bool is_wild =
        predicate.last - predicate.first == 1 && predicate.first->kind == Tok::kUnderscore;
    if ((is_wild || holds_for(call, predicate)) && !chosen) chosen = body;
  }
  if (!chosen) syntax::Cursor::reject(call.call->span, "no arm of this `cfg_select!` applies");
  return *chosen;
}

// The tokens of the first group before the 2021 edition, and those of the second from then on.
MacroOutput expand_by_edition(const BuiltinCall& call) {
  const SourceMap& sources = call.world->sources;
  Span caller = call.call->span;
  while (caller.mark != 0 && sources.file_of(caller)->is_std)
    caller = sources.mark(caller.mark).call_site;
  const syntax::Token* old = call.call->tokens.first;
  return syntax::inside(sources.edition_of(caller) < Edition::k2021 ? old : skip_tree(old));
}

std::string module_path(const Def& scope) {
  const Def& named = resolve::module_of(scope);
  const std::string name(named.name.text());
  return named.parent == nullptr ? name : module_path(*named.parent) + "::" + name;
}

// These describe the outermost call.
MacroOutput expand_location(std::string_view name, const BuiltinCall& call) {
  Span site = call.call->span;
  if (call.call->tokens.first != call.call->tokens.last) {
    syntax::Cursor::reject(site, fmt::format("`{}!` takes no arguments", name));
  }
  if (name == "module_path") return builder_for(call).string(module_path(*call.scope));
  const SourceMap& sources = call.world->sources;
  site = sources.outermost_call(site);
  const Position position = SourceMap::position(*sources.file_of(site), site.lo);
  const auto number = static_cast<unsigned>(name == "line" ? position.line : position.column);
  return builder_for(call).literal(LiteralKind::kInt, number, "u32");
}

}  // namespace

MacroOutput expand_builtin(std::string_view name, const BuiltinCall& call) {
  if (name == "format_args" || name == "format_args_nl")
    return expand_format_args(call, name != "format_args");
  if (name == "__by_edition") return expand_by_edition(call);
  if (name == "stringify") return expand_stringify(call);
  if (name == "concat") return expand_concat(call);
  if (name == "include_str") return expand_include_str(call);
  if (name == "cfg_select") return expand_cfg_select(call);
  if (name == "cfg") return expand_cfg(call);
  if (name == "compile_error") return expand_compile_error(call);
  if (name == "line" || name == "column" || name == "module_path")
    return expand_location(name, call);
  unsupported(call.call->span, fmt::format("the macro `{}`", name));
}

}  // namespace fieldspec::expand
