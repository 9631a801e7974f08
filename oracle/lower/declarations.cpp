// Declares the variables that a piecemeal variable is split into.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "oracle/base/context.h"
#include "oracle/lower/splitter.h"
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
    lines.push_back(declaration_of(piece, variable_.is_mut, takes_value));
    if (!takes_value && !rewriter_.names.type(pieces_[piece].type, site_)) untyped.push_back(piece);
  }
  for (const std::string& view : views_) lines.push_back(fmt::format("let mut {};", view));
  if (rewriter_.errors.of_unwritten_parts && !has_value) {
    std::ranges::move(witness_assignments(), std::back_inserter(lines));
  }
  std::ranges::move(type_links(untyped), std::back_inserter(lines));
  insert_declarations(lines, !has_value && !assembles && untyped.empty() &&
                                 typed::is_plain_variable(*declaration.pattern));
}

std::string Splitter::declaration_of(PieceId piece, bool is_mut, bool takes_value) const {
  const std::string start = fmt::format("let {}{}", is_mut ? "mut " : "", names_[piece]);
  if (takes_value) return fmt::format("{} = {};", start, place_of(piece));
  const std::optional<std::string> type = rewriter_.names.type(pieces_[piece].type, site_);
  return type ? fmt::format("{}: {};", start, *type) : start + ";";
}

std::string Splitter::place_of(PieceId piece) const {
  if (piece == Pieces::kWhole) return names_[piece];
  return place_of(pieces_[piece].parent) + "." + label_of(pieces_[piece]);
}

// Code that is never reached gives a variable the type of its field, where that type has no name.
std::vector<std::string> Splitter::type_links(std::span<const PieceId> untyped) const {
  if (untyped.empty()) return {};
  std::string links =
      fmt::format("{} = {};", names_[Pieces::kWhole],
                  gathered(Pieces::kWhole, [&](PieceId part) { return names_[part]; }));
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

void Splitter::insert_declarations(const std::vector<std::string>& lines, bool replaces_let) {
  const Declaration& declaration = mentions_.declaration;
  const Original& original = rewriter_.original;
  Editor& editor = rewriter_.editor;
  if (declaration.let != nullptr) {
    const Token* last = original.last_of(declaration.let->span);
    if (last->kind != Tok::kSemi) ++last;
    if (last->kind != Tok::kSemi || declaration.let->span.mark != variable_.span.mark) {
      unsupported(variable_.span, "a piecemeal variable that a macro declares for its caller");
    }
    const Span statement = between(declaration.let->span, last->span);
    const std::string gap = fmt::format("\n{}", original.indentation_of(statement));
    const std::string text = fmt::format("{}", fmt::join(lines, gap));
    return replaces_let ? editor.replace(statement, text)
                        : editor.insert_after(last->span, Text(gap + text));
  }

  const Span scope = declaration.scope->span;
  const Token* first = original.first_of(scope);
  if (first->kind == Tok::kOpenBrace && first + first->extent == original.last_of(scope)) {
    const std::string gap = fmt::format("\n{}    ", original.indentation_of(scope));
    return editor.insert_after(first->span, Text(fmt::format("{}{}", gap, fmt::join(lines, gap))));
  }
  editor.insert_before(scope, Text(fmt::format("{{ {} ", fmt::join(lines, " "))));
  editor.insert_after(scope, Text(" }"));
}

}  // namespace fieldspec::lower
