// Declares the variables that a piecemeal variable is split into.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "oracle/base/context.h"
#include "oracle/lower/gradual/splitter.h"
#include "oracle/types/match/bindings.h"

namespace fieldspec::lower {

void Splitter::declare(bool assembles) {
  const Declaration& declaration = mentions_.declaration;
  if (declaration.pattern == nullptr) {
    unsupported(variable_.span, "a piecemeal variable that is bound in a guard or a `let` chain");
  }
  require_same_drop_order();
  const bool has_value = declaration.let == nullptr || declaration.let->value != nullptr;
  const bool takes_value = has_value && !assembles;
  std::vector<std::string> lines;
  std::vector<PieceId> untyped;
  for (const PieceId piece : pieces_.in_declaration_order(Pieces::kWhole)) {
    if (!assembles && !pieces_[piece].parts.empty()) continue;
    lines.push_back(declaration_of(piece, takes_value));
    if (!takes_value && !rewriter_.names.type(pieces_[piece].type, site_)) untyped.push_back(piece);
  }
  for (const std::string& view : views_) lines.push_back(fmt::format("let mut {};", view));
  if (rewriter_.is_for_referee && !has_value) lines.push_back(assignment_probe());
  const Text probe = rewriter_.is_for_referee ? type_probe(assembles, has_value) : Text();
  if (probe.empty()) std::ranges::move(type_links(untyped), std::back_inserter(lines));
  const bool is_unused = !has_value && !assembles && typed::is_plain_variable(*declaration.pattern);
  if (!is_unused || (probe.empty() && !untyped.empty())) return insert_declarations(lines, probe);

  const Span statement = let_statement();
  const std::string gap = fmt::format("\n{}", rewriter_.original.indentation_of(statement));
  const std::string text = fmt::format("{}", fmt::join(lines, gap));
  if (probe.empty()) return rewriter_.editor.replace(statement, text);
  // The probe assigns the variable, which must not seem to outlive a part that another borrows.
  rewriter_.editor.surround(statement, Text(text + gap), Text(gap).add(probe));
}

std::string Splitter::declaration_of(PieceId piece, bool takes_value) const {
  std::optional<std::string> type =
      takes_value ? std::nullopt : rewriter_.names.type(pieces_[piece].type, site_);
  if (is_wrapped_[piece]) type = fmt::format("({}, [&mut (); 0])", type.value_or("_"));
  return fmt::format("let {}{}{}{};", variable_.is_mut ? "mut " : "", names_[piece],
                     type ? ": " + *type : "",
                     takes_value ? " = " + stored(piece, place_of(piece)) : "");
}

// The piece as a field of the variable of `from`.
std::string Splitter::place_of(PieceId piece, PieceId from) const {
  if (piece == from) return names_[piece];
  return place_of(pieces_[piece].parent, from) + "." + label_of(pieces_[piece]);
}

// Code that is never reached gives a variable the type of its field, where that type has no name.
std::vector<std::string> Splitter::type_links(std::span<const PieceId> untyped) const {
  if (untyped.empty()) return {};
  std::string links =
      fmt::format("{} = {};", names_[Pieces::kWhole],
                  gathered(Pieces::kWhole, [&](PieceId part) { return leaf_place(part); }));
  for (const PieceId piece : untyped) {
    if (pieces_[piece].parts.empty()) continue;
    links += fmt::format(" {} = {};", names_[piece], place_of(piece));
  }
  return {"#[allow(unreachable_code)]", fmt::format("if false {{ loop {{}} {} }}", links)};
}

// The new variables come after all that the pattern binds, so they are dropped before those.
void Splitter::require_same_drop_order() const {
  const auto needs_drop = [&](const typed::Variable* variable) {
    return types::needs_drop(rewriter_.world, env_, variable->type);
  };
  if (needs_drop(&variable_) && std::ranges::any_of(mentions_.declaration.later, needs_drop)) {
    unsupported(variable_.span,
                "a piecemeal variable that is bound together with a later one, when both have "
                "something to drop");
  }
}

// With its semicolon.
Span Splitter::let_statement() const {
  const Span let = mentions_.declaration.let->span;
  const Token* last = rewriter_.original.last_of(let);
  if (last->kind != Tok::kSemi) ++last;
  if (last->kind != Tok::kSemi || let.mark != variable_.span.mark) {
    unsupported(variable_.span, "a piecemeal variable that a macro declares for its caller");
  }
  return between(let, last->span);
}

void Splitter::insert_declarations(const std::vector<std::string>& lines, const Text& probe) {
  const Declaration& declaration = mentions_.declaration;
  const Original& original = rewriter_.original;
  Editor& editor = rewriter_.editor;
  const auto each_after = [&](const std::string& gap) {
    Text text(fmt::format("{}{}", gap, fmt::join(lines, gap)));
    return probe.empty() ? text : (text << gap).add(probe);
  };
  if (declaration.let != nullptr) {
    const Span statement = let_statement();
    return editor.insert_after(original.last_of(statement)->span,
                               each_after(fmt::format("\n{}", original.indentation_of(statement))));
  }

  const Span scope = declaration.scope->span;
  const Token* first = original.first_of(scope);
  if (first->kind == Tok::kOpenBrace && first + first->extent == original.last_of(scope)) {
    return editor.insert_after(first->span,
                               each_after(fmt::format("\n{}    ", original.indentation_of(scope))));
  }
  editor.surround(scope, Text("{").add(each_after(" ")) << " ", Text(" }"));
}

}  // namespace fieldspec::lower
