#include "oracle/declarations/samples.h"

#include <algorithm>
#include <array>
#include <bit>
#include <string_view>

#include "oracle/base/crate.h"
#include "oracle/eval/process.h"
#include "oracle/resolve/def.h"
#include "oracle/types/env.h"
#include "oracle/types/queries.h"
#include "oracle/types/terms.h"

namespace fieldspec::declarations {
namespace {

using eval::Cell;
using eval::Layout;
using eval::Tag;
using types::Ty;
using types::TyKind;

constexpr std::array<std::uint64_t, kSamples> kNumbers{3, 0, 1, 2, 10, 127};
constexpr std::array<std::string_view, kSamples> kTexts{"pen", "", "a", " Two words ", "12", "é"};
constexpr std::size_t kInstances = 3;
constexpr int kDeepestSample = 6;

// Some primitives, and then each type for which the program implements a trait of its own.
std::vector<Ty> candidate_types(World& world) {
  std::vector<Ty> candidates;
  for (const char* name : {"u8", "i64", "bool", "f32"})
    candidates.push_back(types::make_primitive(world, name));
  for (const Crate* crate : world.crates) {
    for (const Def* def : crate->defs) {
      const Def* trait = def->kind == DefKind::kImpl ? types::trait_of_impl(*def) : nullptr;
      if (trait == nullptr || trait->crate->is_std) continue;
      Ty type = types::erase_regions(world, types::type_of(world, *def));
      if (!type->has(types::Term::kParams) && std::ranges::count(candidates, type) == 0)
        candidates.push_back(type);
    }
  }
  return candidates;
}

bool meets_bounds(World& world, const Def& def, types::Args args) {
  return std::ranges::all_of(types::predicates_of(world, def), [&](const types::Clause& clause) {
    if (clause.predicate->is(TyKind::kOutlives)) return true;
    Ty bound = types::erase_regions(world, types::substitute(world, clause.predicate, args));
    return types::holds(world, types::empty_env(world), bound);
  });
}

Cell sample_scalar(Tag tag, std::size_t number) {
  const std::uint64_t value = kNumbers.at(number % kSamples);
  if (eval::is_integer(tag)) return Cell::scalar(tag, value);
  if (tag == Tag::kBool) return Cell::boolean(value % 2 == 1);
  if (tag == Tag::kChar) return Cell::scalar(tag, 'a' + value);
  if (tag == Tag::kF32)
    return Cell::scalar(tag, std::bit_cast<std::uint32_t>(static_cast<float>(value) / 2));
  if (tag == Tag::kF64)
    return Cell::scalar(tag, std::bit_cast<std::uint64_t>(static_cast<double>(value) / 2));
  throw NoValue();
}

void fill(World& world, const Layout& layout, std::size_t number, Cell* cells, int depth);

Cell sample_reference(World& world, Ty pointee, std::size_t number, int depth) {
  eval::Memory& memory = world.scratch<eval::Process>().memory;
  if (pointee->is(TyKind::kStr)) return memory.allocate_text(kTexts.at(number % kSamples));
  const bool is_slice = pointee->is(TyKind::kSlice);
  const Layout& element = eval::layout_of(world, is_slice ? pointee->args[0] : pointee);
  if (!element.is_sized) throw NoValue();
  const std::size_t count = is_slice ? number % kSamples : 1;
  Cell pointer =
      memory.allocate(eval::Allocation::Kind::kHeap, eval::cells_for(count, element.size));
  for (std::size_t i = 0; i < count; ++i) {
    Cell* cells = memory.at(pointer, count * element.size) + i * element.size;
    fill(world, element, number + i, cells, depth);
  }
  if (is_slice) pointer.set_metadata(Cell::with_length(count));
  return pointer;
}

void fill(World& world, const Layout& layout, std::size_t number, Cell* cells, int depth) {
  if (++depth > kDeepestSample || layout.type->is(TyKind::kNever)) throw NoValue();
  if (layout.type->is(TyKind::kRef)) {
    *cells = sample_reference(world, layout.type->pointee(), number, depth);
  } else if (layout.kind == Layout::Kind::kScalar) {
    *cells = sample_scalar(layout.tag, number);
  } else if (layout.kind == Layout::Kind::kArray) {
    for (std::size_t i = 0; i < layout.length && layout.element->size > 0; ++i)
      fill(world, *layout.element, number + i, cells + i * layout.element->size, depth);
  } else if (layout.kind == Layout::Kind::kUnion || layout.variants.empty()) {
    throw NoValue();
  } else {
    const std::size_t variant = number % layout.variants.size();
    if (layout.has_head()) *cells = Cell::scalar(Tag::kHead, variant);
    // All fields are alike, since a tool may rename them or change their order.
    for (const Layout::Field& field : layout.variants[variant])
      fill(world, *field.layout, number, cells + field.offset, depth);
  }
}

}  // namespace

// Where there are several parameters, they first get different arguments and then the same.
std::vector<types::Args> sample_instances(World& world, const Def& def) {
  const std::vector<types::ParamInfo>& params = types::generics_of(world, def).params;
  const std::vector<Ty> candidates = candidate_types(world);
  std::vector<types::Args> instances;
  for (std::size_t round = 0; round < 2 * candidates.size(); ++round) {
    std::vector<Ty> args;
    std::size_t number = round;
    for (const types::ParamInfo& param : params) {
      if (param.kind == types::ParamInfo::Kind::kLifetime) {
        args.push_back(types::common(world).erased);
        continue;
      }
      if (param.kind == types::ParamInfo::Kind::kType) {
        args.push_back(candidates[number % candidates.size()]);
      } else {
        const Tag tag = eval::layout_of(world, types::type_of(world, *param.def)).tag;
        args.push_back(types::make_const(world, sample_scalar(tag, number).bits()));
      }
      if (round < candidates.size()) ++number;
    }
    const auto is_same = [&](types::Args other) { return std::ranges::equal(other, args); };
    if (std::ranges::any_of(instances, is_same) || !meets_bounds(world, def, args)) continue;
    instances.push_back(types::keep_args(world, args));
    if (instances.size() == kInstances) break;
  }
  return instances;
}

void write_sample(World& world, const Layout& layout, std::size_t number, Cell* cells) {
  fill(world, layout, number, cells, 0);
}

}  // namespace fieldspec::declarations
