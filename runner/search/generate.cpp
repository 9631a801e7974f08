#include "runner/search/generate.h"

#include <fmt/format.h>

#include "runner/search/crossings.h"
#include "runner/search/design.h"
#include "runner/search/flow.h"
#include "runner/search/idioms.h"
#include "runner/search/vocabulary.h"

namespace fieldspec::search {
namespace {

// Only programs with the same dependency can be compiled together, so neighbours share one.
constexpr std::size_t kProgramsPerLibrary = 2000;
constexpr std::size_t kTypesInLibrary = 8;
constexpr std::size_t kTwistedPercent = 45;
constexpr std::size_t kPlainPercent = 10;
constexpr std::size_t kIdiomPercent = 7;
constexpr std::size_t kCrossingPercent = 20;
constexpr std::size_t kCratePairPercent = 2;  // Few, since each has a library of its own to build.

std::vector<Definition> library_for(const Dialect& dialect, std::uint64_t seed, std::size_t index) {
  Random random(~seed, index / kProgramsPerLibrary);
  std::vector<Definition> types;
  while (types.size() < kTypesInLibrary) {
    Definition type = random_definition(random, dialect, Distance::kOtherCrate);
    // An error here would be an error in every program.
    type.derives = type.derives && std::ranges::none_of(type.fields, &Field::allows_overflow);
    type.is_non_exhaustive = type.is_non_exhaustive || (!type.has_defaults() && !type.derives);
    types.push_back(std::move(type));
  }
  return types;
}

std::string flow_program(Random& random, const Dialect& dialect, bool is_twisted) {
  const std::size_t choice = random.below(100);
  if (choice < 10) return random_flow_corner(random, dialect);
  if (choice < 18) return random_flow_setting(random);
  if (choice < 42 && dialect.builds_piecemeal) return random_flow_siblings(random);
  return random_flow(random, dialect, is_twisted);
}

Case random_case(const Spec& spec, std::uint64_t seed, std::size_t index) {
  Random random(seed, index);
  // Some programs are written as for stable Rust, which every proposal must leave as it is.
  const bool is_plain = random.percent(kPlainPercent);
  const Dialect dialect(is_plain ? Spec::parse("stable") : spec);
  std::string id = fmt::format("s{}-{:06}", seed, index);
  const std::size_t family = random.below(100);
  if (family < kCrossingPercent) return make_case(id, spec, random_crossing(random, dialect));
  if (family < kCrossingPercent + kCratePairPercent && dialect.has_defaults()) {
    CratePair pair = random_crate_pair(random, dialect);
    return make_case(id, spec, std::move(pair.program), std::move(pair.library));
  }
  const bool is_twisted = random.percent(kTwistedPercent);
  const std::size_t flow_percent = dialect.has_defaults() ? 55 : 85;
  std::string text;
  if (dialect.has_defaults() && random.percent(kIdiomPercent)) {
    text = random_idiom(random, dialect);
  } else if (random.percent(dialect.builds_piecemeal ? flow_percent : 8)) {
    text = flow_program(random, dialect, is_twisted);
  } else {
    const Distance distance = !is_plain && random.percent(dialect.opens_non_exhaustive ? 25 : 8)
                                  ? Distance::kOtherCrate
                                  : random.one_of({Distance::kHere, Distance::kHere,
                                                   Distance::kChild, Distance::kGrandchild});
    const std::size_t module = random.below(kTypesInLibrary);
    Definition type = distance == Distance::kOtherCrate
                          ? library_for(dialect, seed, index)[module]
                          : random_definition(random, dialect, distance);
    Design design = random_design(random, dialect, std::move(type));
    if (is_twisted) add_twist(random, dialect, design);
    text = program_text(design, library_module(module));
  }
  if (text.find("remote::") == std::string::npos)
    return make_case(std::move(id), spec, std::move(text));
  return make_case(std::move(id), spec, std::move(text),
                   library_text(library_for(Dialect(spec), seed, index)) + flow_library());
}

}  // namespace

Case make_case(std::string id, const Spec& spec, std::string text, std::string library) {
  Case made{.id = std::move(id), .spec = spec, .common_items = common_helpers()};
  made.program.root = {.file = made.id + ".rs", .text = std::move(text)};
  if (!library.empty()) {
    made.program.dependencies.push_back({.file = "auxiliary/remote.rs",
                                         .text = std::move(library),
                                         .name = "remote",
                                         .is_library = true});
  }
  return made;
}

Series random_series(const Spec& spec, std::uint64_t seed, std::size_t count) {
  return {count, [=](std::size_t index) { return random_case(spec, seed, index); }};
}

}  // namespace fieldspec::search
