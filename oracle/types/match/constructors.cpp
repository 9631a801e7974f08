// The constructors of each kind of type, and how a message shows them.
#include "oracle/types/match/constructors.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "oracle/resolve/def.h"
#include "oracle/resolve/resolve.h"
#include "oracle/syntax/ast_item.h"
#include "oracle/types/match/constants.h"
#include "oracle/types/terms.h"

namespace fieldspec::types {
namespace {

using typed::Pattern;

constexpr std::array<Interval, 2> kCharacters = {{{0, 0xD7FF}, {0xE000, 0x10FFFF}}};

bool may_grow(const Def& def, const Def& place) {
  return def.crate != place.crate && def.attributes != nullptr &&
         ast::find_attribute(*def.attributes, "non_exhaustive") != nullptr;
}

std::string show_variant(const Def& variant, std::span<const std::string> parts) {
  std::string name(variant.name.text());
  const bool is_bare = variant.kind != DefKind::kVariant || variant.parent->name == "Option" ||
                       variant.parent->name == "Result";
  if (!is_bare) name = fmt::format("{}::{}", variant.parent->name.text(), name);
  if (variant.shape == ast::Shape::kUnit) return name;
  if (variant.shape == ast::Shape::kTuple)
    return fmt::format("{}({})", name, fmt::join(parts, ", "));
  std::vector<std::string> fields;
  for (const Def* field : variant.fields) {
    if (parts[field->index] == "_") continue;
    fields.push_back(fmt::format("{}: {}", field->name.text(), parts[field->index]));
  }
  if (fields.size() < parts.size()) fields.emplace_back("..");
  return fmt::format("{} {{ {} }}", name, fmt::join(fields, ", "));
}

}  // namespace

Constructors::Constructors(World& world, const ParamEnv& env, const Def& place, MatchedPart part,
                           std::span<const Pattern* const> heads)
    : world_(world), env_(env), place_(place), part_(part) {
  const Ty type = part.type;
  if (part.is_valid && is_uninhabited(world, env, type, &place)) return;
  switch (type->kind) {
    case TyKind::kBool:
      all_ = {{0, 0}, {1, 1}};
      break;
    case TyKind::kChar:
      split_numbers(kCharacters, heads);
      break;
    case TyKind::kInt:
      split_numbers(std::array{numbers()}, heads);
      break;
    case TyKind::kAdt:
      list_variants();
      break;
    case TyKind::kArray:
    case TyKind::kSlice:
      list_lengths(heads);
      break;
    case TyKind::kRef:
      is_open_ = type->pointee()->is(TyKind::kStr);
      if (!is_open_) all_ = {{0, 0}};
      break;
    case TyKind::kTuple:
      all_ = {{0, 0}};
      break;
    default:
      is_open_ = true;
  }
}

void Constructors::list_variants() {
  const Def& adt = *part_.type->def;
  is_open_ = adt.variants.empty() || (adt.kind == DefKind::kEnum && may_grow(adt, place_));
  if (is_open_) return;
  for (std::size_t index = 0; index < adt.variants.size(); ++index) {
    if (part_.is_valid && adt.kind == DefKind::kEnum &&
        is_variant_uninhabited(world_, env_, *adt.variants[index], part_.type->args, &place_)) {
      continue;
    }
    all_.push_back({index, index});
  }
}

void Constructors::list_lengths(std::span<const Pattern* const> heads) {
  const bool is_array = part_.type->is(TyKind::kArray);
  std::size_t suffix = 0;
  for (const Pattern* head : heads) {
    if (head->rest == Pattern::kNoRest) {
      longest_ = std::max(longest_, head->parts.size() + (is_array ? 0 : 1));
    } else {
      prefix_ = std::max<std::size_t>(prefix_, head->rest);
      suffix = std::max(suffix, head->parts.size() - head->rest - 1);
    }
  }
  longest_ = std::max(longest_, prefix_ + suffix);
  prefix_ = longest_ - suffix;
  if (is_array && part_.type->args[1]->is(TyKind::kConstValue)) {
    longest_ = static_cast<std::size_t>(std::min<u128>(longest_, part_.type->args[1]->value));
  }
  for (std::size_t length = is_array ? longest_ : 0; length <= longest_; ++length) {
    all_.push_back({length, length});
  }
}

void Constructors::split_numbers(std::span<const Interval> domain,
                                 std::span<const Pattern* const> heads) {
  std::vector<u128> starts;
  for (const Pattern* head : heads) {
    const Interval taken = taken_by(*head);
    starts.push_back(taken.low);
    starts.push_back(taken.high + 1);
  }
  std::ranges::sort(starts);
  for (Interval rest : domain) {
    for (const u128 start : starts) {
      if (start <= rest.low || start > rest.high) continue;
      all_.push_back({rest.low, start - 1});
      rest.low = start;
    }
    all_.push_back(rest);
  }
}

// A match must also hold on targets with wider pointers, so `usize` and `isize` have a number above
// their greatest, and `isize` one below its least. Their ranks are therefore shifted by one.
bool Constructors::has_wider_targets() const {
  const Ty type = part_.type;
  return type->is(TyKind::kInt) &&
         (type->int_ty() == IntTy::kUsize || type->int_ty() == IntTy::kIsize);
}

Interval Constructors::numbers() const {
  const Ty type = part_.type;
  if (!type->is(TyKind::kInt)) return {0, kCharacters.back().high};
  const u128 greatest = ~u128{0} >> (128 - bit_width(type->int_ty()));
  if (!has_wider_targets()) return {0, greatest};
  return {is_signed(type->int_ty()) ? 0U : 1U, greatest + 2};
}

u128 Constructors::number_of(const typed::Expr& literal) const {
  return rank_of(part_.type, literal.value) + (has_wider_targets() ? 1 : 0);
}

Interval Constructors::taken_by(const Pattern& head) const {
  switch (head.kind) {
    case Pattern::Kind::kValue:
      return {number_of(*head.low), number_of(*head.low)};
    case Pattern::Kind::kRange: {
      Interval range = numbers();
      if (head.low != nullptr) range.low = number_of(*head.low);
      if (head.high != nullptr) range.high = number_of(*head.high) - (head.is_inclusive ? 0 : 1);
      return range;
    }
    case Pattern::Kind::kSlice:
      if (head.rest == Pattern::kNoRest) return {head.parts.size(), head.parts.size()};
      return {head.parts.size() - 1, longest_};
    default:
      if (head.variant == nullptr || head.variant->kind != DefKind::kVariant) return {0, 0};
      return {head.variant->index, head.variant->index};
  }
}

std::vector<MatchedPart> Constructors::parts_of(Interval constructor) const {
  const Ty type = part_.type;
  const auto number = static_cast<std::size_t>(constructor.low);
  std::vector<MatchedPart> parts;
  if (type->is(TyKind::kRef)) {
    parts.push_back({type->pointee(), false});
  } else if (type->is(TyKind::kArray) || type->is(TyKind::kSlice)) {
    parts.assign(number, {type->args[0], part_.is_valid});
  } else if (type->is(TyKind::kTuple)) {
    for (const Ty element : type->args) parts.push_back({element, part_.is_valid});
  } else if (type->is(TyKind::kAdt)) {
    const bool is_valid = part_.is_valid && type->def->kind != DefKind::kUnion;
    for (const Def* field : type->def->variants[number]->fields) {
      // That a private field has no values is private too.
      const bool is_known =
          type->def->kind == DefKind::kEnum || resolve::is_visible(*field, place_);
      parts.push_back({field_type(world_, env_, *field, type->args), is_valid && is_known});
    }
  }
  return parts;
}

std::size_t Constructors::position(const Pattern& head, std::size_t part, std::size_t count) {
  if (head.kind == Pattern::Kind::kFields) return head.fields[part];
  return part < head.rest ? part : count - (head.parts.size() - part);
}

std::string Constructors::show_number(u128 number) const {
  const Ty type = part_.type;
  if (type->is(TyKind::kChar)) {
    const bool is_plain = number >= ' ' && number <= '~' && number != '\'' && number != '\\';
    if (is_plain) return fmt::format("'{}'", static_cast<char>(number));
    return fmt::format("'\\u{{{:x}}}'", number);
  }
  const u128 rank = number - (has_wider_targets() ? 1 : 0);
  const u128 zero = rank_of(type, 0);
  return rank >= zero ? fmt::format("{}", rank - zero) : fmt::format("-{}", zero - rank);
}

std::string Constructors::show_range(Interval range) const {
  const Interval whole = numbers();
  if (has_wider_targets() && range.low == whole.high) return to_string(part_.type) + "::MAX..";
  if (has_wider_targets() && range.high == 0) return ".." + to_string(part_.type) + "::MIN";
  if (range.low == range.high) return show_number(range.low);
  if (range.high == whole.high) return range.low == whole.low ? "_" : show_number(range.low) + "..";
  const bool from_least = range.low == whole.low && rank_of(part_.type, 0) != 0;
  return (from_least ? "" : show_number(range.low)) + "..=" + show_number(range.high);
}

std::string Constructors::show(Interval constructor, std::span<const std::string> parts) const {
  switch (part_.type->kind) {
    case TyKind::kBool:
      return constructor.low != 0 ? "true" : "false";
    case TyKind::kAdt:
      return show_variant(*part_.type->def->variants[static_cast<std::size_t>(constructor.low)],
                          parts);
    case TyKind::kRef:
      return (part_.type->is_mut ? "&mut " : "&") + parts[0];
    case TyKind::kTuple:
      return fmt::format("({}{})", fmt::join(parts, ", "), parts.size() == 1 ? "," : "");
    case TyKind::kArray:
    case TyKind::kSlice: {
      std::vector<std::string> elements(parts.begin(), parts.end());
      const bool is_exact = part_.type->is(TyKind::kSlice) ? parts.size() < longest_
                                                           : part_.type->args[1]->value == longest_;
      if (!is_exact)
        elements.emplace(elements.begin() + static_cast<std::ptrdiff_t>(prefix_), "..");
      return fmt::format("[{}]", fmt::join(elements, ", "));
    }
    default:
      return show_range(constructor);
  }
}

}  // namespace fieldspec::types
