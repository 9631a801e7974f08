// Random designs, from the types outward: fields, then defaults, then the literals that suit them.
#include <array>
#include <numeric>
#include <utility>

#include "runner/search/design.h"

namespace fieldspec::search {
namespace {

constexpr std::size_t kMostFields = 4;
constexpr std::size_t kSettings = static_cast<std::size_t>(Setting::kConstFunction) + 1;

const FieldType& random_type(Random& random) {
  // These bear on the most rules.
  if (random.percent(45)) {
    return field_type(random.one_of({"i32", "i32", "u8", "usize", "Loud", "Loud", "Option<T>"}));
  }
  const std::span<const FieldType> types = field_types();
  return random.among(types);
}

// Gives the field a default of one of the flavors. False if its type has none.
bool choose_default(Random& random, const Definition& type, Field& field,
                    std::initializer_list<Flavor> flavors) {
  std::vector<const DefaultText*> fitting;
  for (const DefaultText& text : field.type->defaults) {
    const bool has_needs = text.needs == 0 || type.uses(static_cast<Trait>(text.needs));
    if (has_needs && std::ranges::count(flavors, text.flavor) > 0) fitting.push_back(&text);
  }
  if (fitting.empty()) return false;
  const DefaultText& chosen = *random.among(fitting);
  field.default_text = chosen.text;
  field.allows_overflow = chosen.flavor == Flavor::kOverflowing;
  return true;
}

bool is_copy(const Definition& type, const Field& field) {
  const bool follows_argument = field.type->name == "T" || field.type->name == "Option<T>";
  return (follows_argument ? type.argument : field.type)->is(kCopy);
}

bool can_derive(const Definition& type, const Dialect& dialect) {
  const bool is_filled = std::ranges::all_of(type.fields, [](const Field& field) {
    return field.has_default() || field.type->is(kDefault) || field.type->name == "T";
  });
  if (!type.is_enum()) return is_filled;
  if (type.is_non_exhaustive) return false;
  if (dialect.derives_any_variant) return is_filled;
  return type.fields.empty() ? type.is_unit : std::ranges::all_of(type.fields, &Field::has_default);
}

bool suits(const Definition& type, const Build& build) {
  const bool is_constant = build.setting >= Setting::kConst;
  const bool has_base = build.tail >= Tail::kBase && build.tail != Tail::kDerive;
  if (build.tail == Tail::kBase) {
    return build.setting <= Setting::kDeadBranch || build.setting == Setting::kMacro ||
           build.setting == Setting::kAlias;
  }
  if (build.setting == Setting::kGenericFunction) return !has_base;
  if (build.setting == Setting::kStatic && type.uses(kUnshareable)) return false;
  if (!is_constant) return true;
  const auto is_plain = [&](const Field& field) { return is_copy(type, field); };
  return build.tail < Tail::kBase || (build.tail == Tail::kFreshBase && !type.has_drop &&
                                      std::ranges::all_of(type.fields, is_plain));
}

std::vector<Tail> likely_tails(const Definition& type, const Dialect& dialect) {
  std::vector<Tail> tails;
  if (type.derives) tails = {Tail::kDerive, Tail::kDerive};
  const auto is_shown = [&](const Field& field) { return type.shows(field); };
  const auto is_fillable = [&](const Field& field) {
    return type.shows(field) || (dialect.fills_private && field.has_default());
  };
  const bool is_closed = type.is_non_exhaustive && type.distance == Distance::kOtherCrate;
  if (((type.has_defaults() && dialect.has_rest) || dialect.has_empty_rest) &&
      std::ranges::all_of(type.fields, is_fillable) &&
      (!is_closed || dialect.opens_non_exhaustive)) {
    tails.insert(tails.end(), type.has_defaults() ? 5 : 2, Tail::kRest);
  }
  if (is_closed) return tails;
  if (!std::ranges::all_of(type.fields, is_shown)) {
    if (dialect.fills_silently) tails.push_back(Tail::kNone);
    return tails;
  }
  tails.insert(tails.end(), dialect.has_underscore ? 4 : 1, Tail::kNone);
  if (type.has_defaults() && dialect.fills_silently) tails.insert(tails.end(), 3, Tail::kNone);
  if (type.is_enum()) return tails;
  tails.insert(tails.end(), {Tail::kBase, Tail::kFreshBase});
  if (type.derives) tails.push_back(Tail::kDerivedBase);
  return tails;
}

Build random_build(Random& random, const Dialect& dialect, const Definition& type) {
  const std::vector<Tail> tails = likely_tails(type, dialect);
  Build build;
  build.tail =
      tails.empty() ? random.one_of({Tail::kNone, Tail::kRest, Tail::kBase}) : random.among(tails);
  const bool takes_defaults = build.tail == Tail::kRest || dialect.fills_silently;
  for (std::size_t i = 0; i < type.fields.size(); ++i) {
    const Field& field = type.fields[i];
    const bool may_omit = build.tail >= Tail::kBase ? !type.has_drop || is_copy(type, field)
                                                    : takes_defaults && field.has_default();
    if (!may_omit || (type.shows(field) && random.percent(30))) build.written.push_back(i);
  }
  random.shuffle(build.written);
  for (const std::size_t index : build.written) {
    if (dialect.has_underscore && type.fields[index].has_default() && random.percent(60)) {
      build.elided.push_back(index);
    }
  }
  build.is_call = dialect.has_underscore && type.is_positional() && random.percent(70);
  build.is_inferred = dialect.infers_literals && !type.is_enum() && random.percent(60);
  build.has_last_comma = build.tail == Tail::kNone && random.percent(20);
  if (random.percent(60)) build.setting = static_cast<Setting>(random.below(kSettings));
  if (!suits(type, build)) build.setting = Setting::kLet;
  const bool is_open =
      !type.is_enum() && !type.has_drop && (type.fields.empty() || type.shows(type.fields[0]));
  if (random.percent(20)) {
    build.sequel = is_open ? random.one_of({Sequel::kRead, Sequel::kPattern, Sequel::kDestructure})
                           : Sequel::kPattern;
  }
  return build;
}

// Each twist returns false if the design gives it nothing to work on.

bool twist_default(Random& random, const Dialect& dialect, Definition& type) {
  if (type.fields.empty() || !type.admits_defaults(dialect)) return false;
  Field& field = random.among(type.fields);
  const Flavor flavor =
      random.one_of({Flavor::kFailing, Flavor::kFailing, Flavor::kIllFormed, Flavor::kIllFormed,
                     Flavor::kNonConstant, Flavor::kOverflowing, Flavor::kCoerced});
  if (!choose_default(random, type, field, {flavor})) return false;
  field.allows_overflow = false;
  return true;
}

// A failing default of a generic type, which rustc leaves for the literals to evaluate, or one of a
// plain type that no literal takes.
bool twist_evaluation(Random& random, const Dialect& dialect, Design& design) {
  Definition& type = design.definition;
  if (!type.admits_defaults(dialect)) return false;
  const bool is_taken = random.percent(60);
  type.derives = false;
  type.fields.push_back({&field_type(is_taken ? "Option<T>" : "i32")});
  if (!choose_default(random, type, type.fields.back(), {Flavor::kFailing})) return false;
  design.builds = {random_build(random, dialect, type)};
  Build& build = design.builds.back();
  std::erase(build.written, type.fields.size() - 1);
  if (!is_taken) build.written.push_back(type.fields.size() - 1);
  if (is_taken && build.tail == Tail::kRest) {
    build.setting =
        random.one_of({Setting::kAfterBreak, Setting::kDeadBranch, Setting::kDeadFunction,
                       Setting::kDeadBranchOfDeadFunction, Setting::kDeadGenericFunction});
  }
  return true;
}

bool twist_grammar(Random& random, const Dialect& dialect, Design& design) {
  Definition& type = design.definition;
  if (random.percent(20)) {
    type = {.kind = Kind::kUnion, .distance = type.distance, .fields = {{&field_type("i32")}}};
    design.builds = {{.written = {0}}};
  }
  if (type.admits_defaults(dialect)) return false;
  if (type.fields.empty() || random.percent(40)) {
    type.dead_default = "1";
    return true;
  }
  return choose_default(random, type, type.fields.back(), {Flavor::kPlain});
}

bool twist_derive(Random& random, Design& design) {
  Definition& type = design.definition;
  if (!type.derives) {
    type.derives = true;
    if (random.percent(50)) design.builds.push_back({.tail = Tail::kDerive});
    return true;
  }
  if (type.uses(kUsesType)) {
    type.argument = &field_type("Plain");
    design.builds.push_back({.tail = Tail::kDerive});
    return true;
  }
  if (!type.is_enum()) return false;
  type.marks_other = random.percent(60);
  type.marks_variant = random.percent(50);
  return true;
}

bool twist_definition(Random& random, const Dialect& dialect, Design& design) {
  Definition& type = design.definition;
  switch (random.below(13)) {
    case 10:
    case 11:
      return twist_evaluation(random, dialect, design);
    case 12:
      if (type.fields.empty() || type.has_defaults()) return false;
      design.builds.back() = {.written = std::vector<std::size_t>(type.fields.size()),
                              .tail = Tail::kRest};
      std::iota(design.builds.back().written.begin(), design.builds.back().written.end(), 0);
      return true;
    case 0:
      type.is_non_exhaustive = true;
      return type.has_defaults() || type.derives;
    case 1:
      if (type.fields.empty() || type.is_enum()) return false;
      random.among(type.fields).reach = Reach::kPrivate;
      type.distance = Distance::kChild;
      return true;
    case 2:
      type.count = 0;
      return type.uses(kUsesCount);
    case 3:
      return twist_grammar(random, dialect, design);
    case 4:
    case 5:
      return twist_derive(random, design);
    default:
      return twist_default(random, dialect, type);
  }
}

bool twist_build(Random& random, const Dialect& dialect, const Definition& type, Build& build) {
  if (build.tail == Tail::kDerive) build.tail = Tail::kNone;
  if (dialect.has_underscore && !build.written.empty() && random.percent(15)) {
    build.elided.push_back(random.among(build.written));
    return true;
  }
  if (dialect.infers_literals && type.is_enum() && random.percent(15)) {
    return !std::exchange(build.is_inferred, true);
  }
  switch (random.below(9)) {
    case 0:
      if (build.written.empty()) return false;
      build.written.push_back(random.percent(50) ? build.written[0] : type.fields.size());
      return true;
    case 1:
    case 2:
      if (build.written.empty()) return false;
      build.written.pop_back();
      return true;
    case 3:
      build.has_last_comma = true;
      return build.tail != Tail::kNone;
    case 4:
      return std::exchange(build.tail, Tail::kNone) != Tail::kNone;
    case 5:
      build.tail = random.one_of({Tail::kFreshBase, Tail::kFreshBase, Tail::kMistypedBase});
      return true;
    case 6:
      build.sequel = build.tail == Tail::kBase
                         ? Sequel::kReuseBase
                         : random.one_of({Sequel::kRead, Sequel::kClosedPattern});
      return true;
    default:
      return std::exchange(build.tail, Tail::kRest) != Tail::kRest;
  }
}

}  // namespace

bool Definition::admits_defaults(const Dialect& dialect) const {
  if (kind == Kind::kStruct) return dialect.has_defaults();
  if (kind == Kind::kVariant) return dialect.has_rest;
  if (is_positional() && dialect.has_positional_defaults) return true;
  return kind == Kind::kTupleStruct && dialect.has_tuple_defaults;
}

bool Definition::shows(const Field& field) const {
  constexpr std::array kLeastReach = {Reach::kPrivate, Reach::kSuper, Reach::kCrate,
                                      Reach::kPublic};
  return is_enum() || field.reach <= kLeastReach.at(static_cast<std::size_t>(distance));
}

Definition random_definition(Random& random, const Dialect& dialect, Distance distance) {
  Definition type{.distance = distance};
  if (random.percent(dialect.derives_any_variant ? 75 : 45)) {
    type.kind =
        random.one_of({Kind::kVariant, Kind::kVariant, Kind::kTupleStruct, Kind::kTupleVariant});
  }
  const std::size_t size = random.percent(6) ? 0 : 1 + random.below(kMostFields);
  for (std::size_t i = 0; i < size; ++i) {
    Field field{&random_type(random)};
    if (random.percent(25))
      field.reach = random.one_of({Reach::kCrate, Reach::kSuper, Reach::kPrivate});
    if (distance == Distance::kHere && field.reach == Reach::kSuper) field.reach = Reach::kPrivate;
    type.fields.push_back(field);
  }
  type.is_unit = random.percent(50);
  type.other_holds_parameter = type.fields.empty() && type.is_enum() && random.percent(50);
  type.has_count = !type.is_enum() && random.percent(15);
  type.argument = &field_type(random.one_of({"i32", "Loud"}));
  const std::size_t chance = random.one_of({50U, 80U, 100U});
  for (Field& field : type.fields) {
    if (!type.admits_defaults(dialect) || !random.percent(chance)) continue;
    if (dialect.has_run_time_defaults && random.percent(50) &&
        choose_default(random, type, field, {Flavor::kNonConstant})) {
      continue;
    }
    choose_default(random, type, field,
                   {Flavor::kPlain, Flavor::kOverflowing,
                    dialect.has_tuple_defaults ? Flavor::kPlain : Flavor::kCoerced});
  }
  if (type.admits_defaults(dialect) && random.percent(5)) type.dead_default = "missing";
  type.is_non_exhaustive = dialect.opens_non_exhaustive
                               ? random.percent(45)
                               : !type.has_defaults() && random.percent(20);
  type.enum_is_non_exhaustive = random.percent(20);
  type.has_drop = random.percent(10);
  type.derives = can_derive(type, dialect) && random.percent(dialect.has_tuple_defaults ? 85 : 55);
  return type;
}

Design random_design(Random& random, const Dialect& dialect, Definition definition) {
  Design design{std::move(definition)};
  for (std::size_t left = 1 + random.below(2); left > 0; --left) {
    design.builds.push_back(random_build(random, dialect, design.definition));
  }
  const std::span<const std::string_view> asides = valid_asides();
  if (random.percent(3)) design.aside = random.among(asides);
  return design;
}

void add_twist(Random& random, const Dialect& dialect, Design& design) {
  const std::span<const std::string_view> asides = faulty_asides();
  if (random.percent(4)) {
    design.aside = random.among(asides);
    if (dialect.infers_literals && random.percent(40)) design.aside = "let _ = _ { f0: 1 };";
    if (dialect.has_run_time_defaults && random.percent(20)) {
      design.aside = "struct Kept { text: &'static String = &String::from(\"a\") }";
    }
    return;
  }
  // Another crate's definitions are shared, so they stay as they are.
  const bool is_own = design.definition.distance != Distance::kOtherCrate;
  for (;;) {
    Design twisted = design;
    if (is_own && random.percent(60)
            ? twist_definition(random, dialect, twisted)
            : twist_build(random, dialect, twisted.definition, twisted.builds.back())) {
      design = std::move(twisted);
      return;
    }
  }
}

}  // namespace fieldspec::search
