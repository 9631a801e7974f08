// The uses of a piecemeal variable.
#include "oracle/lower/gradual/splitter.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/flow/constness.h"

namespace fieldspec::lower {
namespace {

using typed::Expr;
using Use = Mention::Use;

bool starts_statement(Tok previous) {
  return previous == Tok::kSemi || previous == Tok::kOpenBrace || previous == Tok::kCloseBrace;
}

// Whether a struct literal can stand in place of `span` with no brackets around it.
bool admits_literal(const Original& original, Span span) {
  const Tok before = original.first_of(span)[-1].kind;
  const Tok after = original.last_of(span)[1].kind;
  if (after == Tok::kEq) return starts_statement(before);
  return after == Tok::kComma || after == Tok::kSemi || syntax::is_closing(after);
}

}  // namespace

std::string label_of(const Piece& piece) {
  return piece.field != nullptr ? Names::identifier(piece.field->name)
                                : std::to_string(piece.index);
}

Splitter::Splitter(Rewriter& rewriter, const mir::Body& body, const Pieces& pieces,
                   const Mentions& mentions, std::unordered_set<std::string>& taken)
    : rewriter_(rewriter),
      body_(body),
      pieces_(pieces),
      mentions_(mentions),
      taken_(taken),
      variable_(*body.locals[pieces.local()].variable),
      site_{body.typed->owner, variable_.span},
      env_(types::param_env_of(rewriter.world, *body.typed->owner)),
      is_wrapped_(pieces.size()) {
  names_.push_back(variable_.name == "self" ? "self" : Names::identifier(variable_.name));
  for (PieceId piece = 1; piece < pieces.size(); ++piece) {
    const Piece& part = pieces[piece];
    const std::string outer =
        part.depth == 1 ? std::string(variable_.name.text()) : names_[part.parent];
    const std::string label = label_of(part);
    names_.push_back(fresh_name(outer + "_" + label.substr(label.find('#') + 1)));
  }
}

std::string Splitter::fresh_name(const std::string& wanted) {
  std::string name = wanted;
  for (int serial = 2; rewriter_.original.uses_word(name) || !taken_.insert(name).second;
       ++serial) {
    name = fmt::format("{}_{}", wanted, serial);
  }
  return name;
}

void Splitter::rewrite() {
  require_hidden_addresses();
  require_one_drop_order();
  const std::optional<Assembly> assembly = choose_assembly();
  if (assembly) {
    follow(*assembly);
  } else {
    rewriter_.frees_parts |= !variable_.is_mut || variable_.type->has(types::Term::kErasedRegions);
    if (rewriter_.is_for_referee) wrap_copy_leaves();
    for (const Mention& mention : mentions_.all) keep_apart(mention);
  }
  declare(assembly.has_value());
}

bool Splitter::is_whole_use(const Mention& mention) const {
  return !pieces_[pieces_.holder(mention.path())].parts.empty();
}

// Whether it needs a piece to be in one place in memory, and not just its value.
bool Splitter::needs_place(const Mention& mention) const {
  if (mention.closure == nullptr) return is_whole_use(mention) && mention.use > Use::kAssigned;
  return std::ranges::any_of(mention.closure->closure->captures,
                             [&](const typed::Capture& capture) {
                               return capture.variable == &variable_ &&
                                      !pieces_[pieces_.holder(capture.path)].parts.empty();
                             });
}

bool Splitter::has_sibling_borrow() const {
  for (PieceId piece = 0; piece < pieces_.size(); ++piece) {
    if (!pieces_[piece].drop_order.empty()) return true;
  }
  return false;
}

// Assembling moves the fields, so none may be borrowed at that time. The referee gets an assembled
// value wherever there can be one, since rustc then holds it to all of its own rules.
std::optional<Assembly> Splitter::choose_assembly() const {
  const auto needs = [&](const Mention& mention) { return needs_place(mention); };
  const auto assigns_whole = [&](const Mention& mention) {
    return mention.use == Use::kAssigned && is_whole_use(mention);
  };
  // After a whole value, the first assignment to a part would not look like a second one.
  const typed::Stmt* let = mentions_.declaration.let;
  if (rewriter_.is_for_referee && !variable_.is_mut &&
      (let == nullptr || let->value != nullptr ||
       std::ranges::any_of(mentions_.all, assigns_whole))) {
    return std::nullopt;
  }
  const bool is_wanted = rewriter_.is_for_referee && has_literals();
  if (!is_wanted && std::ranges::none_of(mentions_.all, needs)) return std::nullopt;
  // Stable Rust would not let a field of the assembled value borrow another.
  if (has_sibling_borrow()) return std::nullopt;
  std::optional<Assembly> assembly = plan_assembly(body_, pieces_);
  if (!assembly) return assembly;
  for (const Mention& mention : mentions_.all) {
    const auto whole =
        assembly->is_whole.find(mention.closure != nullptr ? mention.closure : mention.places[0]);
    if (whole == assembly->is_whole.end()) continue;
    // A base or a pattern may take some fields of a piece that is not yet complete.
    const bool names_unfinished = mention.closure == nullptr && needs_place(mention) &&
                                  !whole->second[pieces_.holder(mention.path())];
    if (names_unfinished || (mention.stays_borrowed && !whole->second[0])) return std::nullopt;
  }
  return assembly;
}

void Splitter::follow(const Assembly& assembly) {
  for (const Mention& mention : mentions_.all) {
    // The outermost piece that is whole holds the place. Code that is never reached has no entry.
    const auto whole =
        assembly.is_whole.find(mention.closure != nullptr ? mention.closure : mention.places[0]);
    PieceId holder = pieces_.holder(mention.path());
    for (PieceId piece = holder; whole != assembly.is_whole.end() && piece != Pieces::kWhole;) {
      piece = pieces_[piece].parent;
      if (whole->second[piece]) holder = piece;
    }
    replace(mention, holder, names_[holder]);
  }
  for (const auto& [assignment, pieces] : assembly.completions) complete(*assignment, pieces);
}

Span Splitter::as_written(const Expr& assignment) const {
  const Mark mark = rewriter_.world.sources.mark(assignment.span.mark);
  return mark.kind == Mark::Kind::kDestructuring ? mark.call_site : assignment.span;
}

void Splitter::complete(const Expr& assignment, std::span<const PieceId> pieces) {
  const Span span = as_written(assignment);
  const Original& original = rewriter_.original;
  const Token* next = original.last_of(span) + 1;
  const bool is_statement =
      next->kind == Tok::kSemi && starts_statement(original.first_of(span)[-1].kind);
  const std::string gap = is_statement ? fmt::format("\n{}", original.indentation_of(span)) : " ";
  Text text(is_statement ? "" : ";");
  for (const PieceId piece : pieces) {
    std::vector<std::string> parts;
    for (const PieceId part : pieces_[piece].parts) parts.push_back(names_[part]);
    text << gap << names_[piece] << " = " << literal(piece, parts) << ";";
  }
  if (is_statement) return rewriter_.editor.insert_after(next->span, text);
  rewriter_.editor.insert_before(span, Text("{ "));
  rewriter_.editor.insert_after(span, text << " }");
}

void Splitter::keep_apart(const Mention& mention) {
  const PieceId piece = pieces_.holder(mention.path());
  const Span span = mention.places.back()->span;
  require_same_captures(mention);
  if (mention.use == Use::kAssigned && mention.path().size() == pieces_[piece].depth) {
    return replace(mention, piece, assigned(piece, mention));
  }
  if (!is_whole_use(mention) || mention.use == Use::kValue) {
    return replace(mention, piece, value_of(piece));
  }
  if (mention.use == Use::kBase) return spread_base(piece, mention);
  if (mention.use == Use::kShared && has_view(piece, mention)) {
    return replace(mention, piece, view_of(piece));
  }
  const char* const construct =
      mention.use == Use::kShared
          ? "a borrow of a piecemeal value that cannot be assembled, where a copy of it could be "
            "told from it"
          : "a mutable borrow of, or a match on, a piecemeal value that cannot be assembled (a "
            "field is borrowed meanwhile, or it is finished on some paths only)";
  if (mention.user == nullptr || !mention.user->is(Expr::Kind::kBorrow))
    unsupported(span, construct);
  rewriter_.behaves_otherwise(span, construct);
  replace(mention, piece, borrowed_whole(piece, mention));
}

// A copy of the fields that is never dropped reads the same as they do, unless the program can
// change them through a shared borrow or compare their addresses.
bool Splitter::has_view(PieceId piece, const Mention& mention) const {
  return types::is_freeze(rewriter_.world, env_, pieces_[piece].type) && !can_see_addresses() &&
         mention.closure == nullptr && !flow::is_const_context(body_);
}

std::string Splitter::view_of(PieceId piece) {
  const std::string_view library = Names::library(*site_.owner->crate);
  const std::string copy = gathered(piece, [&](PieceId part) {
    return fmt::format("{}::ptr::read(&{})", library, leaf_place(part));
  });
  const std::string& view = views_.emplace_back(fresh_name(fmt::format("{}_view", variable_.name)));
  return fmt::format("(*{{ {} = {}::mem::ManuallyDrop::new(unsafe {{ {} }}); {} }})", view, library,
                     copy, rewriter_.is_for_referee ? lent(piece, "&*" + view) : "&*" + view);
}

// `..base` becomes the fields that it supplies.
void Splitter::spread_base(PieceId piece, const Mention& mention) {
  std::vector<std::string> fields;
  for (const PieceId part : pieces_[piece].parts) {
    if (std::ranges::count(mention.user->fields, pieces_[part].index) != 0) continue;
    fields.push_back(fmt::format("{}: {}", label_of(pieces_[part]), value_of(part)));
  }
  const Span base = mention.places.back()->span;
  rewriter_.editor.replace(between(rewriter_.original.first_of(base)[-1].span, base),
                           fmt::format("{}", fmt::join(fields, ", ")));
}

// Puts `text` for the part of the mention that names `piece`.
void Splitter::replace(const Mention& mention, PieceId piece, const std::string& text) {
  if (text == names_[Pieces::kWhole]) return;
  const Original& original = rewriter_.original;
  const Expr& place = *mention.places[pieces_[piece].depth];
  const Span span = place.span;
  const Token* first = original.first_of(span);
  if (syntax::is_literal(first->kind)) {
    // The variable is named within a format string, so it becomes a named argument.
    while (!syntax::is_closing(first->kind)) first = skip_tree(first);
    const std::string_view comma = first[-1].kind == Tok::kComma ? "" : ",";
    return rewriter_.editor.insert_before(
        first->span, Text(fmt::format("{} {} = {}", comma, names_[Pieces::kWhole], text)));
  }
  if (span.mark != mention.places[0]->span.mark || !contains(span, mention.places[0]->span) ||
      !original.is_plain(span)) {
    unsupported(span, "a piecemeal place whose text a macro puts together from pieces");
  }
  const bool needs_brackets = text.ends_with('}') && !admits_literal(original, span);
  std::string written = needs_brackets ? "(" + text + ")" : text;
  if (const Expr* user = mention.user; user != nullptr && user->source != nullptr) {
    const auto* literal = std::get_if<ast::StructLiteral>(&user->source->node);
    const auto is_shorthand = [&](const ast::FieldInit& init) {
      return init.is_shorthand && init.value == place.source;
    };
    if (literal != nullptr && std::ranges::any_of(literal->fields, is_shorthand)) {
      written = names_[Pieces::kWhole] + ": " + written;
    }
  }
  rewriter_.editor.replace(span, written);
}

std::string Splitter::literal(PieceId piece, std::span<const std::string> parts) const {
  const types::Ty type = pieces_[piece].type;
  if (type->is(types::TyKind::kTuple)) {
    return fmt::format("({}{})", fmt::join(parts, ", "), parts.size() == 1 ? "," : "");
  }
  const std::optional<std::string> path = rewriter_.names.path(*type->def, site_);
  if (!path)
    unsupported(variable_.span, "a piecemeal value whose type has no name where it is built");
  if (type->def->shape == ast::Shape::kTuple)
    return fmt::format("{}({})", *path, fmt::join(parts, ", "));
  std::vector<std::string> fields;
  for (const PieceId part : pieces_[piece].parts) {
    fields.push_back(fmt::format("{}: {}", label_of(pieces_[part]), parts[fields.size()]));
  }
  return fmt::format("{} {{ {} }}", *path, fmt::join(fields, ", "));
}

}  // namespace fieldspec::lower
