// Every program of two small shapes: one type built once, and a few steps on one variable.
#include <fmt/format.h>

#include <array>
#include <memory>

#include "runner/search/design.h"
#include "runner/search/flow.h"
#include "runner/search/generate.h"

namespace fieldspec::search {
namespace {

// Every list of up to `longest` of the choices.
template <class T>
std::vector<std::vector<T>> lists_of(const std::vector<T>& choices, std::size_t longest) {
  std::vector<std::vector<T>> lists(1);
  for (std::size_t next = 0; lists[next].size() < longest; ++next) {
    for (const T& choice : choices) {
      std::vector<T> longer = lists[next];
      longer.push_back(choice);
      lists.push_back(std::move(longer));
    }
  }
  return lists;
}

std::vector<Field> every_field(const Definition& type) {
  std::vector<Field> fields;
  for (const Reach reach : {Reach::kPublic, Reach::kPrivate}) {
    if (reach == Reach::kPrivate && (type.is_enum() || type.distance == Distance::kHere)) continue;
    for (const std::string_view text : {"", "3", "panic!()"}) {
      fields.push_back({&field_type("i32"), reach, text});
    }
    fields.push_back({&field_type("Option<T>"), reach, "None"});
  }
  return fields;
}

// Where the definition is itself at fault, no build of it adds anything.
bool is_worth_building(const Definition& type, const Dialect& dialect) {
  return type.kind != Kind::kUnion && (!type.has_defaults() || type.admits_defaults(dialect));
}

// A fault in another crate would hide all that the program is about.
bool suits_library(const Definition& type, const Dialect& dialect) {
  const bool may_fail = std::ranges::count(type.fields, "panic!()", &Field::default_text) > 0;
  return is_worth_building(type, dialect) && !may_fail &&
         !(type.is_non_exhaustive && type.has_defaults());
}

void add_builds(const Definition& type, const Dialect& dialect, std::vector<Design>& designs) {
  if (type.distance != Distance::kOtherCrate) {
    designs.push_back({type});
    if (!is_worth_building(type, dialect)) return;
    Definition derived = type;
    derived.derives = true;
    designs.push_back({derived, {{.tail = Tail::kDerive}}});
  }
  for (std::size_t subset = 0; subset < std::size_t{1} << type.fields.size(); ++subset) {
    Build build;
    for (std::size_t i = type.fields.size(); i-- > 0;) {
      if ((subset >> i & 1U) != 0) build.written.push_back(i);
    }
    for (const Tail tail : {Tail::kNone, Tail::kRest, Tail::kFreshBase}) {
      for (const Setting setting : {Setting::kLet, Setting::kConst}) {
        build.tail = tail;
        build.setting = setting;
        designs.push_back({type, {build}});
      }
    }
  }
}

std::vector<Design> every_design(const Dialect& dialect, std::size_t bound) {
  std::vector<Design> designs;
  for (const Kind kind :
       {Kind::kStruct, Kind::kVariant, Kind::kTupleStruct, Kind::kTupleVariant, Kind::kUnion}) {
    for (const Distance distance : {Distance::kHere, Distance::kChild, Distance::kOtherCrate}) {
      Definition type{.kind = kind, .distance = distance, .argument = &field_type("Plain")};
      for (const std::vector<Field>& fields : lists_of(every_field(type), bound)) {
        type.fields = fields;
        for (const bool is_open : {false, true}) {
          type.is_non_exhaustive = is_open;
          if (distance != Distance::kOtherCrate || suits_library(type, dialect))
            add_builds(type, dialect, designs);
        }
      }
    }
  }
  return designs;
}

std::vector<std::string> every_story(std::size_t length) {
  const std::vector<std::string_view> steps = {
      "p.a = Loud(1);\n",
      "p.b = Loud(2);\n",
      "p = P { a: Loud(3), b: Loud(4) };\n",
      "if flag(true) { p.a = Loud(5); }\n",
      "for _ in [0, 1] { p.b = Loud(6); }\n",
      "println!(\"{}\", p.a.0);\n",
      "drop(p.a);\n",
      "if flag(false) { drop(p.b); }\n",
      "drop(p);\n",
  };
  std::vector<std::string> bodies;
  for (const std::vector<std::string_view>& story : lists_of(steps, length)) {
    for (std::string body : {"let p: P;\n", "let mut p: P;\n"}) {
      for (const std::string_view step : story) body += step;
      bodies.push_back(body + "println!(\"end\");\n");
    }
  }
  return bodies;
}

}  // namespace

Series exhaustive_series(const Spec& spec, int bound) {
  const auto size = static_cast<std::size_t>(bound);
  const auto designs =
      std::make_shared<const std::vector<Design>>(every_design(Dialect(spec), size));
  const auto stories = std::make_shared<const std::vector<std::string>>(every_story(size + 1));
  const auto at = [=](std::size_t index) {
    std::string id = fmt::format("all{}-{:06}", bound, index);
    if (index >= designs->size()) {
      return make_case(
          std::move(id), spec,
          whole_program("struct P { a: Loud, b: Loud }\n", stories->at(index - designs->size())));
    }
    const Design& design = (*designs)[index];
    const bool is_foreign = design.definition.distance == Distance::kOtherCrate;
    return make_case(std::move(id), spec, program_text(design, library_module(0)),
                     is_foreign ? library_text({&design.definition, 1}) : "");
  };
  return {designs->size() + stories->size(), at};
}

}  // namespace fieldspec::search
