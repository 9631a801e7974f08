// The rules for structs, enums and unions: discriminants, representations and a union's fields.
#include <algorithm>
#include <set>
#include <unordered_set>

#include "oracle/types/env.h"
#include "oracle/types/evaluator.h"
#include "oracle/types/items/checks.h"

namespace fieldspec::types::items {
namespace {

const ast::Attribute* repr_attribute(const Def& adt) {
  return ast::find_attribute(*adt.attributes, "repr");
}

bool has_integer_repr(const Def& adt) {
  return std::ranges::any_of(kIntNames, [&](std::string_view name) { return has_repr(adt, name); });
}

bool has_written_discriminant(const Def* variant) {
  return variant->variant->discriminant.value != nullptr;
}

void check_discriminant_values(World& world, const Def& enumeration) {
  const IntTy type = discriminant_type(world, enumeration)->int_ty();
  const u128 largest = ~u128{0} >> (128 - bit_width(type) + (is_signed(type) ? 1 : 0));
  std::set<u128> seen;
  bool has_repeat = false;
  for (const Def* variant : enumeration.variants) {
    const bool overflows =
        variant->index > 0 && !has_written_discriminant(variant) &&
        discriminant_of(world, *enumeration.variants[variant->index - 1]) == largest;
    if (overflows)
      ill_formed(world, variant->span, kDiscriminantOverflow, "the discriminant of `{}` overflows",
                 variant->name);
    has_repeat |= !seen.insert(discriminant_of(world, *variant)).second;
  }
  if (has_repeat)
    ill_formed(world, enumeration.item->span, kDuplicateDiscriminant,
               "two variants of `{}` have the same discriminant", enumeration.name);
}

void check_enum(World& world, const Def& enumeration) {
  const std::vector<Def*>& variants = enumeration.variants;
  const ast::Attribute* repr = repr_attribute(enumeration);
  if (variants.empty() && repr != nullptr) {
    ill_formed(world, repr->span, kReprOfEmptyEnum,
               "an enum with no variants has no representation");
  }
  const bool is_numbered = std::ranges::any_of(variants, has_written_discriminant);
  const bool is_plain = std::ranges::all_of(
      variants, [](const Def* variant) { return variant->shape == ast::Shape::kUnit; });
  if (is_numbered && !is_plain && !has_integer_repr(enumeration)) {
    ill_formed(world, enumeration.item->span, kDiscriminantNeedsRepr,
               "`{}` needs an integer `repr` to have discriminants", enumeration.name);
  }
  if (is_numbered || repr != nullptr) check_discriminant_values(world, enumeration);
}

bool may_be_in_union(World& world, const ParamEnv& env, Ty type) {
  if (type->is(TyKind::kTuple)) {
    return std::ranges::all_of(type->args,
                               [&](Ty part) { return may_be_in_union(world, env, part); });
  }
  if (type->is(TyKind::kArray)) return may_be_in_union(world, env, type->args[0]);
  return type->is(TyKind::kRef) || (type->is(TyKind::kAdt) && type->def->lang == "manually_drop") ||
         is_copy(world, env, type);
}

void check_union(World& world, const Def& adt) {
  const ParamEnv& env = param_env_of(world, adt);
  for (const Def* field : adt.fields) {
    if (may_be_in_union(world, env, normalise_erased(world, env, type_of(world, *field)))) continue;
    return ill_formed(world, field->field->span, kUnionFieldDrops,
                      "a union's field must be `Copy` or in a `ManuallyDrop`");
  }
}

// Whether the type has no size and an alignment of 1, whatever its parameters are.
bool is_one_aligned_zst(World& world, Ty type, Span span) {
  world.guard_stack(span);
  const auto is_empty = [&](Ty part) { return is_one_aligned_zst(world, part, span); };
  if (type->is(TyKind::kTuple)) return std::ranges::all_of(type->args, is_empty);
  if (type->is(TyKind::kArray)) {
    const Ty element = type->args[0];
    if (type->args[1] != make_const(world, 0))
      return type->args[1]->is(TyKind::kConstValue) && is_empty(element);
    return !element->has(Term::kParams) && evaluator::alignment_of(world, element) == 1;
  }
  if (!type->is(TyKind::kAdt)) return type->is(TyKind::kNever) || type->is(TyKind::kError);
  const Def& adt = *type->def;
  if (adt.lang == "phantom_data") return true;
  if (adt.variants.size() > 1 || adt.lang == "box" || has_integer_repr(adt)) return false;
  const bool is_zst = std::ranges::all_of(adt.variants, [&](const Def* variant) {
    return std::ranges::all_of(variant->fields, [&](const Def* field) {
      return is_empty(field_type(world, empty_env(world), *field, type->args));
    });
  });
  if (!is_zst || repr_attribute(adt) == nullptr || has_repr(adt, "transparent")) return is_zst;
  // A lint decides about `repr(C)`.
  if (has_repr(adt, "C") || type->has(Term::kParams))
    unsupported(span, "this field of a transparent type");
  return evaluator::alignment_of(world, type) == 1;
}

void check_transparent(World& world, const Def& adt) {
  const Span span = adt.item->span;
  if (adt.kind == DefKind::kUnion)
    return ill_formed(world, span, kUnstableFeature, "a union cannot be transparent");
  if (adt.variants.size() != 1)
    return ill_formed(world, span, kTransparentVariants, "a transparent enum has one variant");
  const ParamEnv& env = param_env_of(world, adt);
  const auto non_trivial = std::ranges::count_if(adt.variants[0]->fields, [&](const Def* field) {
    return !is_one_aligned_zst(world, normalise_erased(world, env, type_of(world, *field)),
                               field->span);
  });
  if (non_trivial > 1)
    ill_formed(world, span, kTransparentFields,
               "a transparent type has one field with a size at most");
}

bool holds_aligned_type(World& world, const Def& adt) {
  world.guard_stack(adt.span);
  return std::ranges::any_of(adt.fields, [&](const Def* field) {
    const Ty type = type_of(world, *field);
    return type->is(TyKind::kAdt) && type->def->kind != DefKind::kEnum &&
           (has_repr(*type->def, "align") || holds_aligned_type(world, *type->def));
  });
}

// Rustc gives up on finding what such a type drops, in whichever body first holds one.
void refuse_growing_recursion(World& world, const Def& adt, const Def& field) {
  any_part(type_of(world, field), [&](Ty part) {
    const bool grows =
        part->def == &adt && std::ranges::any_of(part->args, [](Ty arg) {
          return !arg->args.empty() && arg->has(Term::kParams) && !arg->is(TyKind::kProjection);
        });
    if (grows) unsupported(field.span, "a type that holds itself with larger arguments");
    return false;
  });
}

// Rustc finds such a cycle only where something asks for the type's layout.
void refuse_recursion_through_alias(World& world, const Def& adt, const Def& field) {
  const Ty declared = type_of(world, field);
  if (!declared->has(Term::kProjections)) return;
  const ParamEnv& env = param_env_of(world, adt);
  if (holds_by_value(world, env, normalise_erased(world, env, declared),
                     [&](Ty part) { return part->def == &adt; })) {
    unsupported(field.span, "a type that holds itself through an associated type");
  }
}

void check_field_names(World& world, const Def& variant) {
  std::unordered_set<Symbol> seen;
  for (const Def* field : variant.fields) {
    if (seen.insert(field->name).second) continue;
    ill_formed(world, field->field->span, kFieldDeclaredTwice, "the field `{}` is declared twice",
               field->name);
  }
}

}  // namespace

void check_adt(World& world, const Def& adt) {
  for (const Def* variant : adt.variants) {
    check_field_names(world, *variant);
    for (const Def* field : variant->fields) {
      refuse_growing_recursion(world, adt, *field);
      refuse_recursion_through_alias(world, adt, *field);
    }
  }
  if (adt.kind == DefKind::kEnum) check_enum(world, adt);
  if (adt.kind == DefKind::kUnion) check_union(world, adt);
  if (has_repr(adt, "transparent")) check_transparent(world, adt);
  if (has_repr(adt, "packed") && !has_repr(adt, "align") && holds_aligned_type(world, adt)) {
    ill_formed(world, adt.item->span, kPackedHoldsAligned,
               "a packed type cannot hold one with `repr(align)`");
  }
}

}  // namespace fieldspec::types::items
