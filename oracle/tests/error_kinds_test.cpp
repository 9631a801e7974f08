// The table of error kinds. The programs and the cases are held to their annotations elsewhere, so
// an annotation that names a kind's code, or a rule with that code, shows the kind.
#include <algorithm>
#include <array>
#include <boost/test/unit_test.hpp>
#include <filesystem>
#include <fstream>
#include <set>
#include <sstream>
#include <string>

#include "oracle/error_kind.h"
#include "oracle/oracle.h"

namespace fieldspec {
namespace {

struct KindSample {
  ErrorKind kind;
  Phase phase;
  const char* items;
  const char* spec = "rfc3681";
};

// The kinds that no code tells apart, and those that need a module's files or a feature.
constexpr auto kKindSamples = std::to_array<KindSample>({
    {ErrorKind::kUncoded, Phase::kTypes, "struct A { a: u8, b: u8 = 1 } const C: A = A { .. };"},
    {ErrorKind::kAfterRest, Phase::kParsing, "struct A { a: u8 = 1 } fn f() { vec![A { .., }]; }"},
    {ErrorKind::kBadSyntax, Phase::kParsing, "struct ;"},
    {ErrorKind::kBadSyntax, Phase::kNames, "fn f();"},
    {ErrorKind::kBadExpansion, Phase::kNames, "macro_rules! m { (a) => {} } m!(b);"},
    {ErrorKind::kBadName, Phase::kNames, "fn f() { mod inner; }"},
    {ErrorKind::kMissingModuleFile, Phase::kNames, "mod absent;"},
    {ErrorKind::kTwoModuleFiles, Phase::kNames, "mod twice;"},
    {ErrorKind::kFeatureEnabledTwice, Phase::kTypes,
     "#![feature(default_field_values, default_field_values)]"},
    {ErrorKind::kUnexpectedRange, Phase::kTypes, "const C: u8 = 1..2;"},
    {ErrorKind::kMismatchedTypes, Phase::kTypes, "struct Range; const C: u8 = Range;"},
    {ErrorKind::kBadFlow, Phase::kBodies, "fn f<'a>(a: &'a u8) -> &'static u8 { a }"},
    {ErrorKind::kUnstableConstCall, Phase::kBodies, "const C: u8 = Default::default();"},
    {ErrorKind::kDeniedLint, Phase::kLateChecks, "fn f() -> u8 { 256 }"},
    {ErrorKind::kDefaultOverridden, Phase::kLateChecks,
     "struct A { a: u8 = 1 } impl Default for A { fn default() -> A { A { a: 2 } } }",
     "rustc-quirks"},
    {ErrorKind::kPrivateFieldInPattern, Phase::kLateChecks,
     "mod m { pub struct A { a: u8 } } fn f(m::A { a }: m::A) {}"},
    {ErrorKind::kEvaluationFailed, Phase::kInstantiation,
     "fn f<T>() { const { assert!(size_of::<T>() == 0) } } pub fn g() { f::<u8>() }"},
});

void add_annotated_kinds(const std::filesystem::path& folder, std::set<ErrorKind>& kinds) {
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
    if (entry.path().extension() != ".rs") continue;
    std::ifstream file(entry.path());
    for (std::string line; std::getline(file, line);) {
      const std::size_t mark = line.find('~', line.find("//"));
      if (mark == std::string::npos) continue;
      std::istringstream words(line.substr(mark));
      for (std::string word; words >> word;) {
        const Rule* rule = find_rule(word);
        kinds.insert(kind_with_code(rule != nullptr ? rule->code : word));
      }
    }
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(error_kinds)

BOOST_AUTO_TEST_CASE(each_sample_has_its_kind_and_phase) {
  Oracle oracle;
  for (const KindSample& sample : kKindSamples) {
    const Judgement judgement = oracle.check({{.file = "lib.rs",
                                               .text = sample.items,
                                               .is_library = true,
                                               .modules = {{"twice.rs", ""}, {"twice/mod.rs", ""}},
                                               .has_all_modules = true}},
                                             {.spec = Spec::parse(sample.spec)});
    BOOST_TEST_CONTEXT(sample.items) {
      BOOST_TEST_REQUIRE(to_string(judgement.verdict) == "reject");
      const Diagnostic& error = judgement.diagnostics.front();
      BOOST_TEST(row_of(error.kind).name == row_of(sample.kind).name);
      BOOST_TEST(error.code == code_of(sample.kind));
      BOOST_TEST((error.phase == sample.phase));
    }
  }
}

BOOST_AUTO_TEST_CASE(some_test_or_case_shows_each_kind) {
  std::set<ErrorKind> shown;
  for (const KindSample& sample : kKindSamples) shown.insert(sample.kind);
  add_annotated_kinds(FIELDSPEC_PROJECT "/oracle/tests/programs", shown);
  add_annotated_kinds(FIELDSPEC_PROJECT "/cases", shown);
  for (const ErrorKindRow& row : kErrorKinds) {
    BOOST_TEST(shown.contains(row.kind), "nothing shows " << row.name << " " << row.code);
  }
}

BOOST_AUTO_TEST_CASE(a_rule_and_its_kind_have_one_code) {
  for (const Rule* rule : all_rules()) BOOST_TEST(rule->code == code_of(rule->error), rule->id);
}

BOOST_AUTO_TEST_CASE(only_the_listed_kinds_stand_for_one_another) {
  BOOST_TEST(admits_code(ErrorKind::kUnknownType, "E0284"));
  BOOST_TEST(admits_code(ErrorKind::kUnstableConstCall, "E0015"));
  BOOST_TEST(admits_code(ErrorKind::kBadFlow, "E0521"));
  BOOST_TEST(!admits_code(ErrorKind::kUnstableFeature, "E0015"));
  BOOST_TEST(!admits_code(ErrorKind::kNonConstCall, ""));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fieldspec
