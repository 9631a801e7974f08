// The types, signatures and members of items.
#include "oracle/types/queries.h"

#include <algorithm>

#include "oracle/base/crate.h"
#include "oracle/resolve/library.h"
#include "oracle/types/convert/convert.h"
#include "oracle/types/facts.h"
#include "oracle/types/solver/solver.h"
#include "oracle/types/terms.h"
#include "oracle/types/types.h"
#include "oracle/types/written.h"

namespace fieldspec::types {
namespace {

using Elision = Converter::Elision;

Ty convert_type(World& world, const Def& def, const ast::Type* written, Elision elision) {
  if (written == nullptr) return common(world).error;
  Converter converter(world, def);
  if (elision == Elision::kFixed && is_foreign(def)) elision = Elision::kMissing;
  if (elision == Elision::kFixed) converter.elide_to(common(world).static_region);
  converter.elide(elision);
  const Ty type = converter.type(*written);
  note_written(world, def, converter);
  return type;
}

// Converting the type or expression around an anonymous constant records what it must be.
Ty anonymous_const_type(World& world, const Def& constant) {
  const Def* around = constant.parent;
  if (around->variant != nullptr && around->variant->discriminant.def == &constant) {
    return discriminant_type(world, *around->parent);
  }
  const Lazy<Ty>& type = facts_of(world, constant).type;
  for (; around != nullptr && type.known() == nullptr; around = around->parent) {
    if (!owns_body(*around)) continue;
    typed_body(world, *around);
    break;
  }
  return type.known() != nullptr ? *type.known() : common(world).error;
}

Ty compute_type(World& world, const Def& def) {
  switch (def.kind) {
    case DefKind::kStruct:
    case DefKind::kEnum:
    case DefKind::kUnion:
    case DefKind::kVariant:
      return make(world, TyKind::kAdt, adt_of(def), identity_args(world, def));
    case DefKind::kField:
      return convert_type(world, def, def.field->type, Elision::kMissing);
    case DefKind::kFieldDefault:
      return type_of(world, *def.parent);
    case DefKind::kConst:
      return convert_type(world, def, syntax_of<ast::Const>(def).type, Elision::kFixed);
    case DefKind::kStatic:
      return convert_type(world, def, syntax_of<ast::Static>(def).type, Elision::kFixed);
    case DefKind::kAlias:
      return convert_type(world, def, syntax_of<ast::Alias>(def).type,
                          container_of(def) != nullptr ? Elision::kForbidden : Elision::kMissing);
    case DefKind::kConstParam:
      return convert_type(world, def, def.param->type, Elision::kForbidden);
    case DefKind::kImpl:
      return convert_type(world, def, syntax_of<ast::Impl>(def).self_type, Elision::kParameter);
    case DefKind::kFunction:
      return make(world, TyKind::kFnDef, def, identity_args(world, def));
    default:
      unsupported(def.span, "the type of this definition");
  }
}

Ty constructor_signature(World& world, const Def& variant) {
  std::vector<Ty> params;
  params.reserve(variant.fields.size());
  for (const Def* field : variant.fields) params.push_back(type_of(world, *field));
  return make_fn_pointer(world, params, type_of(world, variant));
}

// Converts a part of the item's header, once.
template <class Convert>
Ty header_of(World& world, const Def& def, const Convert& convert) {
  return facts_of(world, def).header.get(world, def, [&] {
    Converter converter(world, def);
    const Ty header = convert(converter);
    note_written(world, def, converter);
    return header;
  });
}

u128 written_discriminant(World& world, const Def& variant) {
  const ast::AnonConst& written = variant.variant->discriminant;
  if (written.value == nullptr) return 0;
  const Ty value =
      Converter(world, variant).constant(written, discriminant_type(world, *variant.parent));
  if (!value->is(TyKind::kConstValue))
    unsupported(variant.span, "a discriminant that has an error");
  return value->value;
}

}  // namespace

void note_written(World& world, const Def& def, Converter& converter) {
  if (def.crate->is_std) return;
  const std::vector<WrittenType> types = converter.take_written();
  std::vector<WrittenType>& written = facts_of(world, def).written;
  written.insert(written.end(), types.begin(), types.end());
}

const Def* container_of(const Def& def) {
  const bool can_be_member =
      def.kind == DefKind::kAlias || def.kind == DefKind::kFunction || def.kind == DefKind::kConst;
  if (!can_be_member) return nullptr;
  const DefKind around = def.parent->kind;
  return around == DefKind::kTrait || around == DefKind::kImpl ? def.parent : nullptr;
}

const Def& adt_of(const Def& def) {
  const bool is_part = def.kind == DefKind::kVariant || def.kind == DefKind::kField ||
                       def.kind == DefKind::kFieldDefault;
  return is_part ? adt_of(*def.parent) : def;
}

Ty type_of(World& world, const Def& def) {
  Lazy<Ty>& type = facts_of(world, def).type;
  if (type.known() != nullptr) return *type.known();
  if (def.kind == DefKind::kAnonConst) return anonymous_const_type(world, def);
  return type.get(world, def, [&] { return compute_type(world, def); });
}

Ty default_of(World& world, const Def& param) {
  const ast::GenericParam* written = param.param;
  if (written == nullptr) return nullptr;
  return header_of(world, param, [&](Converter& converter) -> Ty {
    if (param.kind == DefKind::kTypeParam && written->type != nullptr) {
      return converter.type(*written->type);
    }
    if (written->default_value.value == nullptr) return nullptr;
    return converter.constant(written->default_value, type_of(world, param));
  });
}

Ty signature_of(World& world, const Def& def) {
  // A default that is evaluated at run time is called with no arguments.
  if (def.kind == DefKind::kFieldDefault) return make_fn_pointer(world, {}, type_of(world, def));
  return header_of(world, def, [&](Converter& converter) {
    return def.kind == DefKind::kFunction ? converter.function_signature(def)
                                          : constructor_signature(world, def);
  });
}

Ty fn_pointer_of(World& world, Ty function) {
  const Generics& generics = generics_of(world, *function->def);
  const Ty pointer = bind_regions(world, signature_of(world, *function->def), [&](Ty region) {
    return region->is(TyKind::kRegionParam) && generics.params[region->param_index()].is_late_bound;
  });
  return substitute(world, pointer, function->args);
}

bool is_const_fn(const Def& def) {
  if (def.kind != DefKind::kFunction || syntax_of<ast::Function>(def).is_const) return true;
  const Def& parent = *def.parent;
  return (parent.kind == DefKind::kTrait && syntax_of<ast::Trait>(parent).is_const) ||
         (parent.kind == DefKind::kImpl && syntax_of<ast::Impl>(parent).is_const);
}

bool is_foreign(const Def& def) { return def.item != nullptr && def.item->extern_block != nullptr; }

bool is_coroutine(const Def& def) {
  return def.kind == DefKind::kClosure && std::get<ast::Closure>(def.expr->node).is_async;
}

bool has_self_param(const Def& def) {
  return def.kind == DefKind::kFunction && syntax_of<ast::Function>(def).has_self;
}

bool is_auto_trait(const Def& trait) {
  return trait.kind == DefKind::kTrait && syntax_of<ast::Trait>(trait).is_auto;
}

std::string_view lang_name(const Def& def) { return def.lang.text(); }

bool is_fundamental(const Def& def) {
  if (def.lang == "box" || def.lang == "sized" || call_kind_of(def)) return true;
  return resolve::has_library_attribute(def, "fundamental");
}

const Def* trait_of_impl(const Def& impl) {
  if (impl.kind != DefKind::kImpl) return nullptr;
  const std::optional<ast::Path>& path = syntax_of<ast::Impl>(impl).trait;
  const Def* trait = path ? path->res.def : nullptr;
  return trait != nullptr && trait->kind == DefKind::kTrait ? trait : nullptr;
}

Predicate trait_ref_of(World& world, const Def& impl) {
  const std::optional<ast::Path>& path = syntax_of<ast::Impl>(impl).trait;
  if (!path || trait_of_impl(impl) == nullptr) return nullptr;
  return header_of(world, impl, [&](Converter& converter) {
    converter.elide(Elision::kParameter);
    return converter.trait_ref(*path, path->segments.size(), type_of(world, impl), false);
  });
}

const Def* trait_of_alias(const Def& alias) {
  const Def* container = container_of(generics_owner(alias));
  return container != nullptr && container->kind == DefKind::kTrait ? container : nullptr;
}

bool captures_all_lifetimes(World& world, const Def& opaque) {
  const Def* container = container_of(generics_owner(opaque));
  return is_async_result(opaque) || world.sources.edition_of(opaque.span) >= Edition::k2024 ||
         (container != nullptr &&
          (container->kind == DefKind::kTrait || trait_of_impl(*container) != nullptr));
}

Predicate trait_ref_behind(World& world, Ty projection) {
  const Def& trait = *trait_of_alias(*projection->def);
  return make(world, TyKind::kImplements, trait, projection->args.first(trait.params.size() + 1));
}

const Def* find_member(const Def& container, Symbol name, bool is_type) {
  const auto found = std::ranges::find_if(container.members, [&](const Def* member) {
    return member->name == name && (member->kind == DefKind::kAlias) == is_type;
  });
  return found != container.members.end() ? *found : nullptr;
}

const Def* implementation_in(const Def& impl, const Def& trait_member) {
  const Def* member = find_member(impl, trait_member.name, trait_member.kind == DefKind::kAlias);
  return member != nullptr && member->kind == trait_member.kind ? member : nullptr;
}

const Def* trait_member_of(const Def& impl_member) {
  const Def* impl = container_of(impl_member);
  const Def* trait =
      impl != nullptr && impl->kind == DefKind::kImpl ? trait_of_impl(*impl) : nullptr;
  return trait != nullptr ? implementation_in(*trait, impl_member) : nullptr;
}

bool has_repr(const Def& adt, std::string_view word) {
  return std::ranges::any_of(*adt.attributes, [&](const ast::Attribute& attribute) {
    return attribute.meta.name == "repr" &&
           std::ranges::any_of(attribute.meta.list,
                               [&](const ast::Meta& hint) { return hint.name == word; });
  });
}

Ty discriminant_type(World& world, const Def& enumeration) {
  for (const std::string_view name : kIntNames) {
    if (has_repr(enumeration, name)) return make_primitive(world, name);
  }
  return common(world).isize;
}

u128 discriminant_of(World& world, const Def& variant) {
  if (variant.kind != DefKind::kVariant) return 0;
  const std::vector<Def*>& variants = variant.parent->variants;
  const auto slot = [&](std::size_t i) -> auto& {
    return facts_of(world, *variants[i]).discriminant;
  };
  std::size_t first = variant.index;
  while (first > 0 && slot(first).known() == nullptr &&
         variants[first]->variant->discriminant.value == nullptr) {
    --first;
  }
  u128 value = slot(first).get(world, variant,
                               [&] { return written_discriminant(world, *variants[first]); });
  if (first == variant.index) return value;
  const u128 mask =
      ~u128{0} >> (128 - bit_width(discriminant_type(world, *variant.parent)->int_ty()));
  for (std::size_t i = first + 1; i <= variant.index; ++i) {
    value = (value + 1) & mask;
    slot(i).set(value);
  }
  return value;
}

}  // namespace fieldspec::types
