// Blessing, over any history of runs.
#include "runner/baselines/baseline.h"

#include <array>

#include "oracle/tests/property.h"

namespace fieldspec {
namespace {

constexpr std::array kBlessedCases = {"a", "b#one", "c \"d\"\\é"};
constexpr std::array kBlessedVersions = {"1.9", "1.10", "1.11"};

// What the baseline says of each case, for one version.
std::map<std::string, std::string> sayings(const Baseline& baseline, const std::string& version) {
  std::map<std::string, std::string> said;
  for (const auto& [id, entry] : baseline.entries_for(version)) {
    said[id] = std::string(to_string(entry->outcome)) + entry->seen.value_or("");
  }
  return said;
}

}  // namespace

BOOST_AUTO_TEST_CASE(blessing_changes_only_the_version_and_the_cases_that_were_run) {
  const std::array<Result, 4> possible = {{{},
                                           {.outcome = Outcome::kCrash},
                                           {.outcome = Outcome::kFalseError, .seen = "E1"},
                                           {.outcome = Outcome::kFalseError, .seen = "E2"}}};
  check_property([&] {
    Baseline baseline;
    std::map<std::string, std::map<std::string, std::string>> truth;
    for (std::size_t runs = pick_below(12); runs > 0; --runs) {
      const std::string version = kBlessedVersions.at(pick_below(kBlessedVersions.size()));
      auto& expected = truth[version] = sayings(baseline, version);
      std::map<std::string, const Result*> results;
      for (const char* id : kBlessedCases) {
        if (pick_below(3) == 0) continue;
        const Result& result = *(results[id] = &possible.at(pick_below(possible.size())));
        expected[id] = std::string(to_string(result.outcome)) + result.seen;
        if (result.outcome == Outcome::kPass) expected.erase(id);
      }
      baseline.bless(version, results);
      const std::string text = render_baseline(baseline);
      baseline = parse_baseline(text, "baseline.toml");
      RC_ASSERT(render_baseline(baseline) == text);
      for (const auto& [blessed, said] : truth) RC_ASSERT(sayings(baseline, blessed) == said);
    }
  });
}

BOOST_AUTO_TEST_CASE(a_character_out_of_place_is_refused_with_its_place) {
  const auto names_place = [](const InputError& error) {
    return std::string_view(error.what()).starts_with("known.toml:1:");
  };
  for (const char* text : {"[\035]", "[ \017\n", "[=]", "[[.known]]", "é = 1", "format = 1 я"}) {
    BOOST_CHECK_EXCEPTION(parse_baseline(text, "known.toml"), InputError, names_place);
  }
}

BOOST_AUTO_TEST_CASE(a_key_of_very_many_parts_is_past_a_limit) {
  std::string text = "format = 1\n";
  for (int i = 0; i < 300'000; ++i) text += "a.";
  BOOST_CHECK_EXCEPTION(
      parse_baseline(text + "a = 1", "known.toml"), LimitError, [](const LimitError& error) {
        return std::string_view(error.what()).starts_with("known.toml:2: past the limit");
      });
}

}  // namespace fieldspec
