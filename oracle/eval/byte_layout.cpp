// Sizes do not depend on the order of fields, which rustc picks so that none needs padding.
#include "oracle/eval/byte_layout.h"

#include <algorithm>
#include <charconv>
#include <string_view>
#include <vector>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/eval/arithmetic.h"
#include "oracle/eval/constants.h"
#include "oracle/eval/failure.h"
#include "oracle/resolve/def.h"
#include "oracle/syntax/ast.h"
#include "oracle/types/env.h"
#include "oracle/types/instance.h"
#include "oracle/types/queries.h"
#include "oracle/types/terms.h"

namespace fieldspec::eval {
namespace {

using Parts = std::vector<ByteLayout>;

constexpr std::uint64_t kWord = 8;
constexpr std::uint64_t kLargestObject = std::uint64_t{1} << 47U;
constexpr std::uint64_t kCapacityNiches = std::uint64_t{1} << 63U;

[[noreturn]] void refuse_layout(Ty type) {
  unsupported({}, fmt::format("the size and alignment of `{}`", types::to_string(type)));
}

std::uint64_t round_up(std::uint64_t size, std::uint64_t align) {
  return (size + align - 1) / align * align;
}

struct Repr {
  bool is_c = false;
  bool has_integer = false;
  std::uint64_t pack = UINT64_MAX;
  std::uint64_t align = 1;
};

Repr repr_of(World& world, Ty type) {
  Repr repr;
  for (const ast::Attribute& attribute : *type->def->attributes) {
    if (attribute.meta.name != "repr") continue;
    for (const ast::Meta& hint : attribute.meta.list) {
      std::uint64_t amount = 1;
      if (!hint.list.empty()) {
        const std::string_view text = world.sources.text_of(hint.list[0].span);
        const char* end = text.data() + text.size();
        if (std::from_chars(text.data(), end, amount).ptr != end || amount == 0)
          refuse_layout(type);
      }
      repr.is_c |= hint.name == "C";
      repr.has_integer |= types::make_primitive(world, hint.name.text()) != nullptr;
      if (hint.name == "packed") repr.pack = amount;
      if (hint.name == "align") repr.align = std::max(repr.align, amount);
    }
  }
  return repr;
}

ByteLayout in_sequence(const Parts& parts, bool keeps_order, std::uint64_t pack = UINT64_MAX) {
  ByteLayout whole;
  for (const ByteLayout& part : parts) {
    const std::uint64_t align = std::min(part.align, pack);
    whole.size = (keeps_order ? round_up(whole.size, align) : whole.size) + part.size;
    whole.align = std::max(whole.align, align);
    whole.niches = std::max(whole.niches, part.niches);
  }
  whole.size = round_up(whole.size, whole.align);
  return whole;
}

ByteLayout overlaid(const Parts& parts, std::uint64_t pack = UINT64_MAX) {
  ByteLayout whole;
  for (const ByteLayout& part : parts) {
    whole.size = std::max(whole.size, part.size);
    whole.align = std::max(whole.align, std::min(part.align, pack));
  }
  whole.size = round_up(whole.size, whole.align);
  return whole;
}

Parts layouts_of(World& world, Args types) {
  Parts parts;
  for (Ty type : types) parts.push_back(byte_layout_of(world, type));
  return parts;
}

Parts fields_of(World& world, const Def& variant, Ty adt) {
  Parts parts;
  for (const Def* field : variant.fields) {
    parts.push_back(byte_layout_of(
        world, types::monomorphise(world, types::type_of(world, *field), adt->args)));
  }
  return parts;
}

// The smallest integer that holds each discriminant, unless the `repr` names one.
ByteLayout tag_layout(World& world, Ty type, const Repr& repr) {
  std::vector<i128> values;
  for (const Def* variant : type->def->variants) {
    const Cell head = Cell::scalar(Tag::kHead, variant->index);
    values.push_back(static_cast<i128>(extended(discriminant_value(world, type, head))));
  }
  const auto [least, most] = std::ranges::minmax(values);
  std::uint64_t size = repr.is_c ? 4 : 1;
  const auto fits = [&, low = least, high = most] {
    const i128 count = i128{1} << (8 * size);
    return low >= 0 ? high < count : low >= -count / 2 && high < count / 2;
  };
  while (size < kWord && !fits()) size *= 2;
  if (repr.has_integer)
    size = types::bit_width(types::discriminant_type(world, *type->def)->int_ty()) / 8;
  const u128 spare =
      (~u128{0} >> (128 - 8 * size)) - (static_cast<u128>(most) - static_cast<u128>(least));
  return {size, size, static_cast<std::uint64_t>(std::min<u128>(spare, UINT64_MAX))};
}

// Each variant's fields follow the tag, least aligned first unless a `repr` fixes their order.
ByteLayout with_tag(const ByteLayout& tag, std::vector<Parts> variants, const Repr& repr) {
  Parts sized;
  for (Parts& fields : variants) {
    if (!repr.is_c && !repr.has_integer) std::ranges::sort(fields, {}, &ByteLayout::align);
    if (!repr.is_c) fields.insert(fields.begin(), tag);
    sized.push_back(in_sequence(fields, true));
  }
  ByteLayout whole = repr.is_c ? in_sequence({tag, overlaid(sized)}, true) : overlaid(sized);
  whole.niches = tag.niches;
  return whole;
}

// Another variant with data must fit beside the niche, whose offset is rustc's to choose.
ByteLayout with_best_encoding(Ty type, const std::vector<Parts>& variants,
                              const ByteLayout& tagged) {
  Parts sized;
  for (const Parts& fields : variants) sized.push_back(in_sequence(fields, false));
  const auto largest = std::ranges::max_element(sized, {}, &ByteLayout::size);
  const bool is_at_an_end = largest == sized.begin() || largest + 1 == sized.end();
  const std::uint64_t needed = sized.size() - (is_at_an_end ? 1 : 0);
  ByteLayout packed = overlaid(sized);
  const auto ties = std::ranges::count(sized, largest->size, &ByteLayout::size);
  if (largest->niches < needed || packed.size > tagged.size || ties > 1) return tagged;
  packed.niches = largest->niches - needed;
  if (packed.size == tagged.size && packed.niches <= tagged.niches) return tagged;
  const bool others_are_empty =
      static_cast<std::size_t>(std::ranges::count(sized, 0U, &ByteLayout::size)) + 1 ==
      sized.size();
  if (!others_are_empty) refuse_layout(type);
  return packed;
}

ByteLayout enum_layout(World& world, Ty type, const Repr& repr) {
  const bool is_free = !repr.is_c && !repr.has_integer;
  std::vector<Parts> variants;
  bool has_uninhabited = false;
  for (const Def* variant : type->def->variants) {
    Parts fields = fields_of(world, *variant, type);
    const bool is_uninhabited = types::is_variant_uninhabited(world, types::revealing_env(world),
                                                              *variant, type->args, nullptr);
    has_uninhabited |= is_uninhabited;
    const ByteLayout whole = in_sequence(fields, false);
    const bool is_absent = is_free && is_uninhabited && whole.size == 0 && whole.align == 1;
    if (!is_absent) variants.push_back(std::move(fields));
  }
  if (variants.empty()) return {};
  if (variants.size() == 1 && is_free) return in_sequence(variants[0], false);
  if (has_uninhabited) refuse_layout(type);
  const ByteLayout tagged = with_tag(tag_layout(world, type, repr), variants, repr);
  return is_free ? with_best_encoding(type, variants, tagged) : tagged;
}

ByteLayout pointer_layout(World& world, Ty pointee, bool may_be_null) {
  const types::ParamEnv& env = types::revealing_env(world);
  const bool is_thin = types::is_sized(world, env, pointee);
  if (!is_thin && pointee->has(types::Term::kParams)) throw TooGeneric();
  const bool has_vtable = !is_thin && types::tail_of(world, env, pointee)->is(TyKind::kDyn);
  return {is_thin ? kWord : 2 * kWord, kWord, may_be_null && !has_vtable ? 0U : 1U};
}

// Whether a type of the modelled library is made of the same parts as the real one.
bool has_real_fields(const Def& adt) {
  if (ast::find_attribute(*adt.attributes, "declared") != nullptr) return false;
  return adt.kind == DefKind::kEnum || types::has_repr(adt, "transparent") ||
         std::ranges::all_of(adt.fields,
                             [](const Def* field) { return field->visible_in == nullptr; });
}

ByteLayout adt_layout(World& world, Ty type) {
  const Def& def = *type->def;
  const Symbol lang = def.lang;
  if (lang == "box" || lang == "rc" || lang == "arc" || lang == "non_null") {
    return pointer_layout(world, type->args[0], false);
  }
  if (lang == "vec" || lang == "string") return {3 * kWord, kWord, kCapacityNiches};
  if (lang == "non_zero") {
    const ByteLayout integer = byte_layout_of(world, type->args[0]);
    return {integer.size, integer.align, 1};
  }
  if (def.crate->is_std && !has_real_fields(def)) refuse_layout(type);
  const Repr repr = repr_of(world, type);
  ByteLayout whole = def.kind == DefKind::kEnum ? enum_layout(world, type, repr)
                     : def.kind == DefKind::kUnion
                         ? overlaid(fields_of(world, def, type), repr.pack)
                         : in_sequence(fields_of(world, def, type), repr.is_c, repr.pack);
  whole.align = std::max(whole.align, repr.align);
  whole.size = round_up(whole.size, whole.align);
  if (lang == "unsafe_cell" || lang == "maybe_uninit") whole.niches = 0;
  return whole;
}

ByteLayout repeated(World& world, Ty type, std::uint64_t count) {
  const ByteLayout element = byte_layout_of(world, type->args[0]);
  if (element.size != 0 && count > kLargestObject / element.size) refuse_layout(type);
  return {element.size * count, element.align, count == 0 ? 0 : element.niches};
}

ByteLayout lay_out_bytes(World& world, Ty type) {
  switch (type->kind) {
    case TyKind::kBool:
      return {1, 1, 254};
    case TyKind::kChar:
      return {4, 4, 0xFFFF'FFFF - 0x10'FFFF};
    case TyKind::kInt:
      return {types::bit_width(type->int_ty()) / 8, types::bit_width(type->int_ty()) / 8};
    case TyKind::kFloat:
      return {type->float_bits() / 8, type->float_bits() / 8};
    case TyKind::kNever:
    case TyKind::kFnDef:
      return {};
    case TyKind::kFnPtr:
      return {kWord, kWord, 1};
    case TyKind::kRef:
      return pointer_layout(world, type->pointee(), false);
    case TyKind::kPointer:
      return pointer_layout(world, type->pointee(), true);
    case TyKind::kTuple:
      return in_sequence(layouts_of(world, type->args), false);
    case TyKind::kClosure:
      // A future also holds whatever lives across an `.await`.
      if (types::is_coroutine(*type->def)) refuse_layout(type);
      return byte_layout_of(world, type->args.back());
    case TyKind::kAdt:
      return adt_layout(world, type);
    case TyKind::kArray:
      if (type->has(types::Term::kErrors)) throw AlreadyReported();
      if (!type->args[1]->is(TyKind::kConstValue)) throw TooGeneric();
      return repeated(world, type, static_cast<std::uint64_t>(type->args[1]->value));
    case TyKind::kError:
      throw AlreadyReported();
    default:
      if (type->has(types::Term::kParams)) throw TooGeneric();
      refuse_layout(type);
  }
}

}  // namespace

ByteLayout byte_layout_of(World& world, Ty type) {
  TermTable<ByteLayout>& table = table_for<ByteLayout>(world, type);
  if (const auto known = table.find(type); known != table.end()) return *known->second;
  world.guard_stack({});
  const ByteLayout layout = lay_out_bytes(world, type);
  if (layout.size > kLargestObject) refuse_layout(type);
  table.emplace(type, std::make_unique<ByteLayout>(layout));
  return layout;
}

ByteLayout byte_layout_of_value(World& world, Ty type, const Cell& pointer) {
  if (type->is(TyKind::kStr)) return {pointer.length(), 1};
  if (type->is(TyKind::kSlice)) return repeated(world, type, pointer.length());
  return byte_layout_of(world, type->is(TyKind::kDyn) ? pointer.type() : type);
}

}  // namespace fieldspec::eval
