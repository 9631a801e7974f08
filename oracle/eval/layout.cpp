// Lays types out in cells.
#include "oracle/eval/layout.h"

#include <algorithm>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/eval/failure.h"
#include "oracle/eval/memory.h"
#include "oracle/types/impls.h"
#include "oracle/types/instance.h"
#include "oracle/types/queries.h"
#include "oracle/types/terms.h"

namespace fieldspec::eval {
namespace {

void make_scalar(Layout& layout, Tag tag) {
  layout.kind = Layout::Kind::kScalar;
  layout.tag = tag;
  layout.size = 1;
  layout.bytes = (width_of(tag) + 7) / 8;
}

void add_variant(World& world, Layout& layout, Args field_types) {
  Layout::Variant& variant = layout.variants.emplace_back();
  variant.reserve(field_types.size());
  std::uint32_t offset = layout.has_head() ? 1 : 0;
  std::uint64_t bytes = 0;
  for (Ty type : field_types) {
    const Layout& field = layout_of(world, type);
    variant.push_back({offset, &field});
    const std::uint32_t end = cells_for(std::uint64_t{offset} + field.size, 1);
    layout.size = std::max(layout.size, end);
    layout.bytes = std::max(layout.bytes, bytes + field.bytes);
    layout.is_sized = field.is_sized;
    if (layout.kind == Layout::Kind::kUnion) continue;
    bytes += field.bytes;
    offset = end;
    layout.needs_drop |= field.needs_drop;
  }
}

void add_fields(World& world, Layout& layout, const Def& variant) {
  std::vector<Ty> field_types;
  field_types.reserve(variant.fields.size());
  for (const Def* field : variant.fields) {
    field_types.push_back(
        types::monomorphise(world, types::type_of(world, *field), layout.type->args));
  }
  add_variant(world, layout, field_types);
}

void lay_out_adt(World& world, Layout& layout) {
  const Def& adt = *layout.type->def;
  if (adt.lang == "box") {
    add_fields(world, layout, adt);
    layout.kind = Layout::Kind::kBox;
    layout.tag = Tag::kPointer;
    layout.needs_drop = true;
    return;
  }
  if (adt.kind == DefKind::kEnum) layout.kind = Layout::Kind::kEnum;
  if (adt.kind == DefKind::kUnion) layout.kind = Layout::Kind::kUnion;
  layout.destructor = types::destructor_of(world, adt);
  layout.needs_drop = layout.destructor != nullptr;
  const bool is_users_union = adt.kind == DefKind::kUnion && !adt.crate->is_std;
  if (layout.needs_drop || adt.kind == DefKind::kEnum || is_users_union) {
    layout.tag = Tag::kHead;
    layout.size = 1;
  }
  if (adt.kind != DefKind::kEnum) {
    add_fields(world, layout, adt);
  } else {
    for (const Def* variant : adt.variants) add_fields(world, layout, *variant);
  }
  if (adt.lang == "manually_drop") layout.needs_drop = false;
}

void lay_out_array(World& world, Layout& layout) {
  Ty length = layout.type->args[1];
  if (length->is(TyKind::kError)) throw AlreadyReported();
  if (!length->is(TyKind::kConstValue)) throw TooGeneric();
  layout.kind = Layout::Kind::kArray;
  layout.element = &layout_of(world, layout.type->args[0]);
  layout.length = static_cast<std::uint64_t>(length->value);
  layout.size = cells_for(layout.length, layout.element->size);
  layout.bytes = layout.length * layout.element->bytes;
  layout.needs_drop = layout.element->needs_drop && layout.length != 0;
}

void lay_out_slice(World& world, Layout& layout, Ty element) {
  layout.kind = Layout::Kind::kSlice;
  layout.is_sized = false;
  layout.element = &layout_of(world, element);
  layout.needs_drop = layout.element->needs_drop;
}

void lay_out(World& world, Layout& layout) {
  Ty type = layout.type;
  switch (type->kind) {
    case TyKind::kBool:
      return make_scalar(layout, Tag::kBool);
    case TyKind::kChar:
      return make_scalar(layout, Tag::kChar);
    case TyKind::kInt:
      return make_scalar(layout, tag_of(type->int_ty()));
    case TyKind::kFloat:
      return make_scalar(layout, type->float_bits() == 32 ? Tag::kF32 : Tag::kF64);
    case TyKind::kRef:
    case TyKind::kPointer:
      return make_scalar(layout, Tag::kPointer);
    case TyKind::kFnPtr:
      return make_scalar(layout, Tag::kFunction);
    case TyKind::kNever:
    case TyKind::kFnDef:
      return add_variant(world, layout, {});
    case TyKind::kTuple:
      return add_variant(world, layout, type->args);
    case TyKind::kClosure:
      return add_variant(world, layout, type->args.back()->args);
    case TyKind::kAdt:
      return lay_out_adt(world, layout);
    case TyKind::kArray:
      return lay_out_array(world, layout);
    case TyKind::kSlice:
      return lay_out_slice(world, layout, type->args[0]);
    case TyKind::kStr:
      return lay_out_slice(world, layout, types::common(world).u8);
    case TyKind::kDyn:
      layout.kind = Layout::Kind::kDyn;
      layout.is_sized = false;
      layout.needs_drop = true;
      return;
    case TyKind::kError:
      throw AlreadyReported();
    default:
      if (type->has(types::Term::kParams)) throw TooGeneric();
      unsupported({}, fmt::format("a value of the type `{}`", types::to_string(type)));
  }
}

}  // namespace

const Layout& layout_of(World& world, Ty type) {
  TermTable<Layout>& table = table_for<Layout>(world, type);
  if (const auto known = table.find(type); known != table.end()) return *known->second;
  world.guard_stack({});
  auto layout = std::make_unique<Layout>();
  layout->type = type;
  lay_out(world, *layout);
  return *table.emplace(type, std::move(layout)).first->second;
}

const Layout& unwrapped(const Layout& layout) {
  const bool is_wrapper = layout.kind == Layout::Kind::kStruct ||
                          layout.kind == Layout::Kind::kBox || layout.kind == Layout::Kind::kUnion;
  if (!is_wrapper || layout.has_head()) return layout;
  const auto takes_room = [](const Layout::Field& field) {
    return field.layout->size != 0 || !field.layout->is_sized;
  };
  if (std::ranges::count_if(layout.fields(), takes_room) != 1) return layout;
  return unwrapped(*std::ranges::find_if(layout.fields(), takes_room)->layout);
}

std::pair<Ty, Ty> unsized_pair(Ty source, Ty target) {
  if (types::wraps_pointer(source)) return unsized_pair(source->args[0], target->args[0]);
  if (source->is(TyKind::kRef) || source->is(TyKind::kPointer)) {
    source = source->pointee();
    target = target->pointee();
  }
  while (source != target && source->is(TyKind::kAdt) && target->is(TyKind::kAdt)) {
    const auto [from, into] = std::ranges::mismatch(source->args, target->args);
    source = *from;
    target = *into;
  }
  return {source, target};
}

}  // namespace fieldspec::eval
