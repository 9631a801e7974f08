// A literal names each field that takes its default, with the constant that the default became.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/eval/constants.h"
#include "oracle/eval/instances.h"
#include "oracle/eval/reach.h"
#include "oracle/flow/flow.h"
#include "oracle/lower/rewriter.h"
#include "oracle/resolve/resolve.h"
#include "oracle/types/body/struct_literals.h"
#include "oracle/types/env.h"
#include "oracle/types/queries.h"
#include "oracle/types/terms.h"
#include "oracle/types/types.h"

namespace fieldspec::lower {
namespace {

using typed::Expr;
using types::Ty;
using types::TyKind;

// Whether knowing `type` settles the parameter number `index` in it.
bool settles(Ty type, std::size_t index) {
  if (type->is(TyKind::kParam)) return type->param_index() == index;
  return !type->is(TyKind::kProjection) &&
         std::ranges::any_of(type->args, [&](Ty part) { return settles(part, index); });
}

// Whether evaluating it leaves a temporary that something borrows.
bool borrows_a_temporary(const Expr& expr) {
  if (expr.is(Expr::Kind::kBorrow)) {
    const Expr* root = expr.operand();
    while (root->is(Expr::Kind::kField) || root->is(Expr::Kind::kIndex)) root = root->whole();
    if (!root->is_place() && !root->is(Expr::Kind::kLiteral)) return true;
  }
  bool found = false;
  typed::for_each_child(expr,
                        [&](const Expr& part) { found = found || borrows_a_temporary(part); });
  return found;
}

class LiteralRewriter {
 public:
  LiteralRewriter(Rewriter& rewriter, const Def& owner, const Expr& literal,
                  const ast::StructLiteral& written)
      : rewriter_(rewriter),
        literal_(literal),
        written_(written),
        adt_(*literal.type->def),
        site_{&owner, written.tail == ast::Tail::kRest ? written.tail_span : literal.span},
        is_typed_(owner.typed_body != nullptr) {}

  void rewrite() {
    const std::vector<Filled> filled = fill_defaults();
    if (is_out_of_reach() && rewriter_.is_for_referee && is_complete(filled) && sees_enough()) {
      return call_constructor(filled);
    }
    if (written_.is_inferred) name_type();
    if (is_out_of_reach()) open_type(!rewriter_.is_for_referee || !is_complete(filled));
    std::vector<std::string> fields;
    for (const auto& [field, value] : filled) {
      fields.push_back(fmt::format("{}: {}", Names::identifier(field->name), value));
    }
    const std::string text = fmt::format("{}", fmt::join(fields, ", "));
    if (!fields.empty()) rewriter_.changed_literals.insert(site_.span.lo);
    if (written_.tail == ast::Tail::kRest) {
      if (omits_defaults()) rewriter_.editor.replace(written_.tail_span, text);
    } else if (!fields.empty() || (literal_.span.mark != 0 && is_whole_in_text())) {
      add_fields(text);
    }
  }

 private:
  // A field that the literal omits, and the text of its default.
  struct Filled {
    const Def* field;
    std::string value;
  };

  // Whether the spec has a literal of this form take the defaults of what it omits.
  [[nodiscard]] bool omits_defaults() const {
    if (adt_.kind == DefKind::kUnion) return false;
    if (written_.tail == ast::Tail::kRest) return rewriter_.constructs.rest;
    return written_.tail == ast::Tail::kNone && rewriter_.constructs.unmarked_omission;
  }

  [[nodiscard]] auto init_of(const Def& field) const {
    return std::ranges::find(written_.fields, field.name,
                             [](const ast::FieldInit& each) { return each.name.name; });
  }

  // Replaces each `_`, and returns what the omitted fields are to hold.
  std::vector<Filled> fill_defaults() {
    std::vector<Filled> filled;
    for (std::size_t index = 0; index < literal_.operands.size(); ++index) {
      const Expr& operand = *literal_.operands[index];
      if (!types::is_default(operand)) continue;
      const Def& field = *literal_.def->fields[literal_.fields[index]];
      const auto init = init_of(field);
      if (init == written_.fields.end()) {
        if (omits_defaults()) filled.push_back({&field, value_for(field, operand)});
      } else if (types::is_elided(*init)) {
        require_same_order(field, operand, std::span(std::next(init), written_.fields.end()));
        rewriter_.changed_literals.insert(literal_.span.lo);
        rewriter_.editor.replace(init->value->span, value_for(field, operand));
      }
    }
    return filled;
  }

  void name_type() {
    const std::optional<std::string> name = rewriter_.names.path(adt_, site_);
    if (!name) unsupported(literal_.span, "an inferred type that has no name at its literal");
    rewriter_.changed_literals.insert(written_.path.span.lo);
    rewriter_.editor.replace(written_.path.span, *name);
  }

  [[nodiscard]] bool is_hidden(const Def* field) const {
    return !resolve::is_visible(*field, *site_.owner);
  }

  [[nodiscard]] bool may_omit_hidden(const Def* field) const {
    return rewriter_.constructs.private_omission && is_hidden(field) &&
           init_of(*field) == written_.fields.end();
  }

  // The `#[non_exhaustive]` that the spec lets the literal pass.
  [[nodiscard]] const ast::Attribute* passed_attribute() const {
    if (!rewriter_.constructs.non_exhaustive_rest || adt_.crate == site_.owner->crate)
      return nullptr;
    return ast::find_attribute(*literal_.def->attributes, "non_exhaustive");
  }

  // Whether the spec lets the literal reach further into its type than stable Rust would.
  [[nodiscard]] bool is_out_of_reach() const {
    const auto is_omitted = [&](const Def* field) { return may_omit_hidden(field); };
    return omits_defaults() &&
           (passed_attribute() != nullptr || std::ranges::any_of(literal_.def->fields, is_omitted));
  }

  [[nodiscard]] bool sees_enough() const {
    return std::ranges::all_of(literal_.def->fields, [&](const Def* field) {
      return !is_hidden(field) || may_omit_hidden(field);
    });
  }

  [[nodiscard]] bool is_complete(std::span<const Filled> filled) const {
    const std::size_t count = literal_.def->fields.size();
    return literal_.operands.size() == count && written_.fields.size() + filled.size() == count;
  }

  // This opens the type to the whole program. So the referee gets it only for a literal that rustc
  // refuses in any case, where the opening lets it say why.
  void open_type(bool with_fields) {
    for (const Def* field : literal_.def->fields) {
      if (with_fields && is_hidden(field)) publish(*field);
    }
    if (const auto* closed = passed_attribute()) remove_meta(rewriter_, closed->meta.span);
  }

  // The literal becomes a call of a function beside its type, which stays closed to all other code.
  void call_constructor(std::span<const Filled> filled) {
    require_whole_in_text();
    const Original& original = rewriter_.original;
    const Token* first = original.first_of(literal_.span);
    const Token* closing = original.last_of(literal_.span);
    // A call keeps no temporary alive, and is not promoted.
    if (!original.is_plain(literal_.span) || borrows_a_temporary(literal_) ||
        first[-1].kind == Tok::kAnd || first[-1].kind == Tok::kAndAnd ||
        std::ranges::count(first, closing, Tok::kPound, &Token::kind) > 0) {
      unsupported(literal_.span,
                  "a literal that cannot become a call, of a type that it cannot see");
    }
    std::vector<const Def*> fields;
    for (const ast::FieldInit& init : written_.fields) {
      fields.push_back(*std::ranges::find(literal_.def->fields, init.name.name, &Def::name));
      if (init.is_shorthand) continue;
      rewriter_.editor.remove(between(init.name.span, original.last_of(init.name.span)[1].span));
    }
    const bool has_comma =
        written_.tail == ast::Tail::kRest || fields.empty() || closing[-1].kind == Tok::kComma;
    std::string end = has_comma ? "" : ", ";
    for (const auto& [field, value] : filled) {
      fields.push_back(field);
      end += value + ", ";
    }
    if (written_.tail == ast::Tail::kRest) rewriter_.editor.remove(written_.tail_span);
    const Token* opening = first;
    while (opening + opening->extent != closing) ++opening;
    rewriter_.editor.replace(
        between(first->span, opening->span),
        fmt::format("{}::{}(", any_type_path(), add_constructor(rewriter_, *literal_.def, fields)));
    rewriter_.editor.replace(closing->span, end + ")");
    rewriter_.changed_literals.insert({site_.span.lo, written_.path.span.lo});
  }

  // In place of a `_`, a call runs before the fields that follow it, although the spec runs it
  // after all that are written, and in the order of declaration.
  void require_same_order(const Def& field, const Expr& operand,
                          std::span<const ast::FieldInit> later) const {
    const auto is_called = [&](const Def* each) {
      const auto lowered = rewriter_.defaults.find(each);
      return lowered != rewriter_.defaults.end() &&
             lowered->second.is_called(operand.is(Expr::Kind::kCall));
    };
    if (!is_typed_ || !is_called(&field)) return;
    const auto earlier = std::span(written_.fields).first(written_.fields.size() - later.size());
    const auto comes_too_late = [&](const Def* other) {
      const auto names = [&](const ast::FieldInit& init) { return init.name.name == other->name; };
      return other->index < field.index && is_called(other) && std::ranges::none_of(earlier, names);
    };
    const auto may_have_effect = [](const ast::FieldInit& init) {
      return !types::is_elided(init) && !std::holds_alternative<ast::Literal>(init.value->node);
    };
    if (std::ranges::any_of(later, may_have_effect) ||
        std::ranges::any_of(literal_.def->fields, comes_too_late)) {
      unsupported(literal_.span, "a `_` whose default must run after a field that follows it");
    }
  }

  std::string value_for(const Def& field, const Expr& operand) {
    // In a body with a type error, the type's arguments may never have been inferred.
    if (!is_typed_ && !literal_.type->args.empty()) return "loop {}";
    const bool is_call = operand.is(Expr::Kind::kCall);
    const LoweredDefault& lowered = rewriter_.defaults.at(&field);
    std::string value = default_of(field, lowered.use(is_call));
    if (lowered.is_called(is_call) || is_call || !is_typed_) return value;
    if (rewriter_.is_for_referee) require_live(operand);
    return must_await_instance(operand) ? fmt::format("const {{ {} }}", value) : value;
  }

  // Rustc evaluates a constant with known arguments even in a body that is never instantiated,
  // unless it stands in a `const` block. That shows only if it fails.
  [[nodiscard]] bool must_await_instance(const Expr& operand) const {
    World& world = rewriter_.world;
    const Def& owner = *site_.owner;
    if (!eval::is_generic(world, owner)) return false;
    const types::Args args = eval::open_args(world, owner);
    if (eval::is_open(world, operand, args)) return false;
    return rewriter_.is_for_referee ? !is_evaluated_in(DefaultSite::Kind::kGenericCode)
                                    : !eval::is_evaluated(world, operand, args);
  }

  [[nodiscard]] bool is_evaluated_in(DefaultSite::Kind code) const {
    Context& context = rewriter_.world.context();
    return context.hooks().default_timing(context, {code, literal_.span}) == Timing::kCompileTime;
  }

  // A spec may evaluate a default in code that cannot be reached. Rustc evaluates no constant
  // there.
  void require_live(const Expr& operand) const {
    World& world = rewriter_.world;
    const Def& owner = *site_.owner;
    if (!flow::check_body(world, owner) || !is_evaluated_in(DefaultSite::Kind::kDeadCode) ||
        eval::never_fails(world, *operand.def)) {
      return;
    }
    for (const mir::Body* graph : eval::graphs_within(world, owner)) {
      if (std::ranges::count(graph->required_constants, &operand) > 0 &&
          std::ranges::count(eval::constants_met(world, *graph, eval::open_args(world, owner)),
                             &operand) == 0) {
        unsupported(literal_.span,
                    "a default that may fail, taken in code which cannot be reached");
      }
    }
  }

  [[nodiscard]] bool is_whole_in_text() const {
    const SourceFile* file = rewriter_.world.sources.file_of(literal_.span);
    return file != nullptr && !file->is_std && literal_.span.lo == written_.path.span.lo &&
           rewriter_.original.last_of(literal_.span)->kind == Tok::kCloseBrace;
  }

  void require_whole_in_text() const {
    if (is_whole_in_text()) return;
    unsupported(literal_.span, "a literal whose text a macro puts together from pieces");
  }

  void add_fields(const std::string& fields) {
    require_whole_in_text();
    const Token* closing = rewriter_.original.last_of(literal_.span);
    const Token* last = closing - 1;
    const bool is_empty = last->kind == Tok::kOpenBrace;
    if (literal_.span.mark == 0 && written_.tail == ast::Tail::kNone && !is_empty) {
      const bool has_comma = last->kind == Tok::kComma;
      const std::string text = has_comma ? " " + fields + "," : ", " + fields;
      const bool is_tight = last->span.hi == closing->span.lo;
      // After a comma nothing else can be inserted, but an expression may be wrapped as a whole.
      if (has_comma) return rewriter_.editor.insert_after(last->span, Text(text));
      if (is_tight) return rewriter_.editor.insert_before(closing->span, Text(text));
      return rewriter_.editor.insert_before({last->span.hi, closing->span.hi}, Text(text));
    }
    const Token* opening = last;
    while (opening + opening->extent != closing) --opening;
    rewriter_.editor.replace(opening->span,
                             fields.empty() ? "{" : "{ " + fields + (is_empty ? " " : ","));
  }

  // The literal may omit a field that it may not name.
  void publish(const Def& field) {
    if (field.crate->is_std) unsupported(literal_.span, "a private field of the library");
    const ast::FieldDecl& written = *field.field;
    const Def& deref = resolve::lang_item(rewriter_.world, "deref");
    const types::Predicate derefs =
        types::make(rewriter_.world, TyKind::kImplements, deref, {literal_.type});
    if (is_typed_ &&
        types::holds(rewriter_.world, types::param_env_of(rewriter_.world, *site_.owner), derefs)) {
      unsupported(literal_.span, "an omitted private field of a type that implements `Deref`");
    }
    if (written.visibility.kind != ast::Visibility::Kind::kInherited) {
      rewriter_.editor.replace(written.visibility.span, "pub");
    } else if (field.parent->shape == ast::Shape::kNamed) {
      rewriter_.editor.insert_before(written.name.span, Text("pub "));
    } else {
      // Not at the type, whose text is also copied into the field's constant.
      rewriter_.editor.insert_after(rewriter_.original.first_of(written.type->span)[-1].span,
                                    Text(" pub "));
    }
  }

  // The literal's own path to the type, without its variant.
  [[nodiscard]] std::optional<std::string> written_type(bool with_arguments) const {
    const ast::Path& path = written_.path;
    std::span<const ast::PathSegment> segments = path.segments;
    if (site_.span.mark != 0 || path.span.mark != 0 || path.self_type != nullptr ||
        written_.is_inferred) {
      return {};
    }
    if (literal_.def != &adt_) {
      // The segment before a variant may be a module that exports it.
      if (path.res.def == literal_.def &&
          (segments.size() < 2 || segments[segments.size() - 2].name.name != adt_.name)) {
        return {};
      }
      segments = segments.first(segments.size() - 1);
    }
    const bool names_adt = path.res.kind == ast::Res::Kind::kDef &&
                           (path.res.def == &adt_ || path.res.def == literal_.def);
    if (!with_arguments && !names_adt) return {};
    const ast::PathSegment& last = segments.back();
    const Span end = with_arguments && last.args != nullptr ? last.args->span : last.name.span;
    if (end.mark != 0 || !contains(path.span, end)) return {};
    return std::string(rewriter_.world.sources.text_of(between(path.span, end)));
  }

  [[nodiscard]] std::optional<std::string> type_name() const {
    std::optional<std::string> name = written_type(false);
    return name ? name : rewriter_.names.path(adt_, site_);
  }

  [[nodiscard]] std::string any_type_path() const {
    std::optional<std::string> path = written_type(true);
    if (!path) path = type_name();
    if (path) return *path;
    unsupported(literal_.span, "a default whose type has no name at the literal that takes it");
  }

  [[nodiscard]] std::optional<std::string> const_argument(Ty value, const Def& param) const {
    if (!value->is(TyKind::kConstValue)) return rewriter_.names.type(value, site_);
    const Ty type = types::type_of(rewriter_.world, param);
    if (type->is(TyKind::kBool)) return value->value != 0 ? "true" : "false";
    if (type->is(TyKind::kChar)) return fmt::format("'\\u{{{:x}}}'", value->value);
    const u128 sign = u128{1} << (types::bit_width(type->int_ty()) - 1);
    if (!types::is_signed(type->int_ty()) || value->value < sign)
      return fmt::format("{}", value->value);
    return fmt::format("-{}", sign - (value->value - sign));
  }

  // The arguments that the constant needs to be of the literal's type: `_` for each that the type
  // of the field settles. The list is empty if it settles all.
  [[nodiscard]] std::optional<std::vector<std::string>> arguments_for(const Def& field) const {
    const auto& params = types::generics_of(rewriter_.world, adt_).params;
    const Ty type = types::type_of(rewriter_.world, field);
    std::vector<std::string> args;
    bool needs_any = false;
    for (std::size_t index = 0; index < params.size(); ++index) {
      const Ty arg = literal_.type->args[index];
      if (arg->is_region()) continue;
      std::optional<std::string> text = "_";
      if (!settles(type, index)) {
        needs_any = true;
        const bool is_const = params[index].kind == types::ParamInfo::Kind::kConst;
        text =
            is_const ? const_argument(arg, *params[index].def) : rewriter_.names.type(arg, site_);
      }
      if (!text) return std::nullopt;
      args.push_back(*text);
    }
    if (!needs_any) args.clear();
    return args;
  }

  // `constant` is the associated constant, or the call of the associated function.
  std::string default_of(const Def& field, const std::string& constant) {
    const std::optional<std::vector<std::string>> args = arguments_for(field);
    const bool is_self = written_.path.res.kind == ast::Res::Kind::kSelf &&
                         written_.path.segments.size() == (literal_.def == &adt_ ? 1U : 2U);
    if (is_self) return "Self::" + constant;
    if (args && args->empty()) return any_type_path() + "::" + constant;
    if (const std::optional<std::string> name = type_name(); name && args) {
      return fmt::format("{}::<{}>::{}", *name, fmt::join(*args, ", "), constant);
    }
    return through_inference(field, constant);
  }

  // Where an argument has no name, as a closure's type has none, a marker carries the literal's
  // type to functions that return the constants.
  std::string through_inference(const Def& field, const std::string& constant) {
    require_whole_in_text();
    if (borrows_a_temporary(literal_)) {
      unsupported(
          literal_.span,
          "a literal that borrows a temporary, and takes a default for a type argument that "
          "has no name");
    }
    const Original& original = rewriter_.original;
    const std::string marker = original.unused_name("literal_type");
    const std::string same = original.unused_name("of_literal_type");
    const std::string getter = original.unused_name(
        "default_" + constant.substr(0, constant.find('(')).substr(constant.find('_') + 1));
    const std::string phantom = fmt::format("{}::marker::PhantomData", Names::library(*adt_.crate));
    const std::string path = any_type_path();
    add_impl(
        rewriter_, adt_, {}, {},
        {Text(fmt::format("pub const fn {}(_: {}<Self>, value: Self) -> Self where Self: Sized "
                          "{{ value }}",
                          same, phantom))});
    Text function(fmt::format("pub {}fn {}(_: {}<Self>) -> ",
                              constant.ends_with(')') ? "" : "const ", getter, phantom));
    function.add(original.spell(field.field->type_tokens, *adt_.crate))
        << " { Self::" << constant << " }";
    add_impl(rewriter_, adt_, {}, {}, {Text("#[allow(non_snake_case)]"), function});
    rewriter_.editor.insert_before(
        literal_.span,
        Text(fmt::format("({{ let {} = {}; {}::{}({}, ", marker, phantom, path, same, marker)));
    rewriter_.editor.insert_after(literal_.span, Text(") })"));
    return fmt::format("{}::{}({})", path, getter, marker);
  }

  Rewriter& rewriter_;
  const Expr& literal_;
  const ast::StructLiteral& written_;
  const Def& adt_;
  Site site_;
  bool is_typed_;  // Its body has no type errors.
};

}  // namespace

void lower_literals(Rewriter& rewriter) {
  // A copy, since the questions that rewriting asks may have more bodies typed.
  const std::vector<types::SeenStructLiteral> literals =
      rewriter.world.scratch<types::SeenStructLiterals>().all;
  for (const auto& [owner, written, literal] : literals) {
    // What a derive or a range expression generates has no text of its own.
    if (rewriter.world.sources.mark(literal->span.mark).kind <= Mark::Kind::kMacro) {
      LiteralRewriter(rewriter, *owner, *literal, *written).rewrite();
    }
  }
}

}  // namespace fieldspec::lower
