// The table of terms, and their constructors.
#include "oracle/types/terms.h"

#include <algorithm>
#include <array>
#include <functional>
#include <memory_resource>
#include <unordered_set>

#include "oracle/base/crate.h"
#include "oracle/base/limits.h"
#include "oracle/base/world.h"
#include "oracle/resolve/def.h"

namespace fieldspec::types {
namespace {

struct SameShape {
  std::size_t operator()(Ty term) const {
    constexpr std::size_t kMultiplier = 0x9E3779B97F4A7C15;
    const std::hash<const void*> address;
    std::size_t hash = static_cast<std::size_t>(term->kind) + (std::size_t{term->index} << 8U);
    hash = (hash * kMultiplier) + static_cast<std::size_t>(term->value);
    hash = (hash * kMultiplier) + address(term->def);
    for (const Ty arg : term->args) hash = (hash * kMultiplier) + address(arg);
    return hash;
  }
  bool operator()(Ty a, Ty b) const {
    return a->has_head_of(*b) && std::ranges::equal(a->args, b->args);
  }
};

struct TermTable {
  std::pmr::monotonic_buffer_resource nodes;
  std::pmr::unordered_set<Ty, SameShape, SameShape> terms{1024, &nodes};
};

bool names_user_def(const Term& shape) {
  return (shape.def != nullptr && !shape.def->crate->is_std) ||
         std::ranges::any_of(shape.args, [](Ty arg) { return arg->has(Term::kUserDefs); });
}

struct CommonTerms {
  explicit CommonTerms(World& world)
      : terms{.boolean = intern(world, {.kind = TyKind::kBool}),
              .character = intern(world, {.kind = TyKind::kChar}),
              .str = intern(world, {.kind = TyKind::kStr}),
              .never = intern(world, {.kind = TyKind::kNever}),
              .unit = intern(world, {.kind = TyKind::kTuple}),
              .error = intern(world, {.kind = TyKind::kError}),
              .erased = intern(world, {.kind = TyKind::kErased}),
              .static_region = intern(world, {.kind = TyKind::kStatic}),
              .f32 = intern(world, {.kind = TyKind::kFloat, .index = 32}),
              .f64 = intern(world, {.kind = TyKind::kFloat, .index = 64}),
              .i32 = make_int(world, IntTy::kI32),
              .isize = make_int(world, IntTy::kIsize),
              .u8 = make_int(world, IntTy::kU8),
              .u32 = make_int(world, IntTy::kU32),
              .usize = make_int(world, IntTy::kUsize)} {}
  Common terms;
};

std::uint16_t own_contents(TyKind kind) {
  switch (kind) {
    case TyKind::kVar:
      return Term::kVars;
    case TyKind::kParam:
      return Term::kParams;
    case TyKind::kProjection:
      return Term::kProjections;
    case TyKind::kOpaque:
      return Term::kOpaques;
    case TyKind::kClosure:
      return Term::kClosures;
    case TyKind::kError:
      return Term::kErrors;
    case TyKind::kStatic:
    case TyKind::kRegionParam:
    case TyKind::kRegionVar:
      return Term::kFreeRegions;
    case TyKind::kErased:
      return Term::kErasedRegions;
    case TyKind::kRegionBound:
      return Term::kBoundRegions;
    default:
      return 0;
  }
}

// Fills in what follows from the term's parts.
void summarise(Term& term) {
  std::uint64_t size = 1;
  term.contains = own_contents(term.kind);
  term.escaping = term.is(TyKind::kRegionBound) ? static_cast<std::uint16_t>(term.value + 1) : 0;
  term.var_limit = term.is(TyKind::kVar) ? term.index + 1 : 0;
  if (names_user_def(term)) term.contains |= Term::kUserDefs;
  for (const Ty arg : term.args) {
    size += arg->size;
    term.var_limit = std::max(term.var_limit, arg->var_limit);
    term.contains |= arg->contains;
    term.escaping = std::max(term.escaping, arg->escaping);
  }
  // A closure names a generic argument again wherever it captures a value of that type. Counting
  // both would double the size with each function that wraps one closure in another.
  if (term.is(TyKind::kClosure))
    size -= std::min<std::uint64_t>(term.args.back()->size, size - term.args.back()->size) - 1;
  if (term.is_binder() && term.escaping > 0) --term.escaping;
  enforce(kTypeSizeLimit, size, term.def != nullptr ? term.def->span : Span{});
  term.size = static_cast<std::uint32_t>(size);
}

}  // namespace

const Common& common(World& world) { return world.kept<CommonTerms>().terms; }

Ty intern(World& world, const Term& shape) {
  // No later program can name this one's definitions, so their terms need not crowd its table.
  auto& terms =
      (names_user_def(shape) ? world.scratch<TermTable>() : world.kept<TermTable>()).terms;
  if (const auto known = terms.find(&shape); known != terms.end()) return *known;
  Term* term = world.arena.make<Term>(shape);
  term->args = keep_args(world, shape.args);
  summarise(*term);
  terms.insert(term);
  return term;
}

bool is_union(Ty type) { return type->is(TyKind::kAdt) && type->def->kind == DefKind::kUnion; }

bool wraps_pointer(Ty type) {
  constexpr auto kWrappers =
      std::to_array<std::string_view>({"Pin", "Cell", "RefCell", "UnsafeCell"});
  return type->is(TyKind::kAdt) && type->def->crate->is_std &&
         std::ranges::count(kWrappers, type->def->name.text()) > 0;
}

Ty with_args(World& world, Ty term, Args args) {
  Term shape = *term;
  shape.args = args;
  return intern(world, shape);
}

Args keep_args(World& world, Args args) { return world.arena.copy(args); }

Ty make(World& world, TyKind kind, const Def& def, Args args) {
  return intern(world, {.kind = kind, .def = &def, .args = args});
}

Ty make(World& world, TyKind kind, const Def& def, std::initializer_list<Ty> args) {
  return make(world, kind, def, Args(args.begin(), args.size()));
}

Ty make_int(World& world, IntTy type) {
  return intern(world, {.kind = TyKind::kInt, .index = static_cast<std::uint32_t>(type)});
}

Ty make_primitive(World& world, std::string_view name) {
  if (const auto* found = std::ranges::find(kIntNames, name); found != kIntNames.end()) {
    return make_int(world, static_cast<IntTy>(found - kIntNames.begin()));
  }
  const Common& terms = common(world);
  if (name == "bool") return terms.boolean;
  if (name == "char") return terms.character;
  if (name == "str") return terms.str;
  if (name == "f32") return terms.f32;
  return name == "f64" ? terms.f64 : nullptr;
}

Ty make_ref(World& world, Ty region, Ty pointee, bool is_mut) {
  const std::array args{region, pointee};
  return intern(world, {.kind = TyKind::kRef, .is_mut = is_mut, .args = args});
}

Ty make_ref(World& world, Ty pointee, bool is_mut) {
  return make_ref(world, common(world).erased, pointee, is_mut);
}

Ty make_pointer(World& world, Ty pointee, bool is_mut) {
  return intern(world, {.kind = TyKind::kPointer, .is_mut = is_mut, .args = {&pointee, 1}});
}

Ty tuple_of(World& world, Args elements) {
  return intern(world, {.kind = TyKind::kTuple, .args = elements});
}

Ty make_array(World& world, Ty element, Ty length) {
  const std::array args{element, length};
  return intern(world, {.kind = TyKind::kArray, .args = args});
}

Ty make_slice(World& world, Ty element) {
  return intern(world, {.kind = TyKind::kSlice, .args = {&element, 1}});
}

Ty make_fn_pointer(World& world, Args params, Ty result) {
  std::vector<Ty> args(params.begin(), params.end());
  args.push_back(result);
  return intern(world, {.kind = TyKind::kFnPtr, .args = args});
}

Ty make_const(World& world, u128 value) {
  return intern(world, {.kind = TyKind::kConstValue, .value = value});
}

Ty make_region_var(World& world, std::uint32_t index) {
  return intern(world, {.kind = TyKind::kRegionVar, .index = index});
}

Predicate make_outlives(World& world, Ty longer, Ty shorter) {
  const std::array args{longer, shorter};
  return intern(world, {.kind = TyKind::kOutlives, .args = args});
}

Predicate make_projects(World& world, const Def& alias, Args args, Ty value) {
  std::vector<Ty> all(args.begin(), args.end());
  all.push_back(value);
  return make(world, TyKind::kProjects, alias, all);
}

}  // namespace fieldspec::types
