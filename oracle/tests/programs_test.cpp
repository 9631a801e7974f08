// Runs the Rust programs under programs/. A file holds many, each after a line `//// name`:
//
//   //~ E0308           an error with this code is on this line (`//~ ERROR` if it has no code)
//   //> text            a line of the output
//   //@ key: value      `spec` (stable unless given), `edition`, `exit` or `verdict`
//   //@ unsupported: text   the verdict is `unsupported`, and its reason holds this text
//   //@ not-run: text       it is valid, and its run stops for a reason that holds this text
//
// A setting before the first program holds for all. `scripts/differential --expected` holds the
// same expectations to rustc. Each program is a test case, `programs/FOLDER/FILE/NAME`, so
// `oracle_tests --run_test=programs/resolve` runs those of one folder.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cctype>
#include <filesystem>
#include <fstream>
#include <map>
#include <set>
#include <sstream>

#include "oracle/oracle.h"

namespace fieldspec {
namespace {

struct TestProgram {
  std::string name;
  std::size_t first_line = 0;  // In its file.
  std::string text;
  std::string output;
  std::set<std::string> errors;  // "LINE:CODE"
  std::map<std::string, std::string> settings = {
      {"spec", "stable"}, {"edition", "2021"}, {"exit", "0"}};
  int lines = 0;
};

void add_line(TestProgram& program, const std::string& line) {
  program.text += line + '\n';
  ++program.lines;
  if (line.starts_with("//>")) {
    program.output += line.substr(std::min<std::size_t>(4, line.size())) + '\n';
  } else if (line.starts_with("//@ ")) {
    const std::size_t colon = std::min(line.find(": "), line.size() - 2);
    program.settings[line.substr(4, colon - 4)] = line.substr(colon + 2);
  } else if (const std::size_t mark = line.find("//~"); mark != std::string::npos) {
    std::istringstream words(line.substr(mark));
    for (std::string word; words >> word;) {
      if (word == "//~") continue;
      program.errors.insert(fmt::format("{}:{}", program.lines, word == "ERROR" ? "" : word));
    }
  }
}

std::vector<TestProgram> read_programs(const std::filesystem::path& path) {
  std::vector<TestProgram> programs;
  TestProgram head;
  std::ifstream file(path);
  std::size_t number = 0;
  for (std::string line; std::getline(file, line);) {
    ++number;
    if (line.starts_with("//// ")) {
      programs.push_back({.name = line.substr(5), .first_line = number, .settings = head.settings});
    } else {
      add_line(programs.empty() ? head : programs.back(), line);
    }
  }
  return programs;
}

void check_program(TestProgram test) {
  // One oracle for all, so that anything it wrongly keeps from one program to the next shows.
  static Oracle oracle;
  const std::set<std::string> known = {"spec",    "edition",     "exit",
                                       "verdict", "unsupported", "not-run"};
  for (const auto& [key, value] : test.settings) {
    BOOST_REQUIRE_MESSAGE(known.contains(key), "unknown setting `" << key << "`");
  }
  const Program program{{.file = "main.rs",
                         .text = test.text,
                         .edition = parse_edition(test.settings["edition"]).value()}};
  const Judgement judgement = oracle.check(program, {.spec = Spec::parse(test.settings["spec"])});
  std::set<std::string> errors;
  std::string messages;
  for (const Diagnostic& diagnostic : judgement.diagnostics) {
    errors.insert(fmt::format("{}:{}", diagnostic.line, diagnostic.code));
    messages += fmt::format("\n  {}: {} {}", diagnostic.line, diagnostic.code, diagnostic.message);
  }
  BOOST_TEST_CONTEXT(test.name << messages) {
    const auto expect_reason = [&](const std::string& key, const std::string& reason) {
      const std::string& expected = test.settings[key];
      BOOST_TEST((!expected.empty() && reason.find(expected) != std::string::npos),
                 "`//@ " << key << ": " << expected << "` does not fit: " << reason);
    };
    if (test.settings.contains("unsupported")) test.settings["verdict"] = "unsupported";
    test.settings.try_emplace("verdict", test.errors.empty() ? "accept" : "reject");
    BOOST_TEST(to_string(judgement.verdict) == test.settings["verdict"]);
    if (judgement.verdict == Verdict::kReject) {
      BOOST_TEST(fmt::to_string(fmt::join(errors, " ")) ==
                 fmt::to_string(fmt::join(test.errors, " ")));
    } else if (judgement.verdict == Verdict::kUnsupported) {
      expect_reason("unsupported", judgement.diagnostics.front().message);
    } else if (judgement.not_run || test.settings.contains("not-run")) {
      expect_reason("not-run", judgement.not_run.value_or("(it ran)"));
    } else if (judgement.verdict == Verdict::kAccept) {
      BOOST_TEST(judgement.output.value_or("") == test.output);
      BOOST_TEST(judgement.exit_code.value_or(0) == std::stoi(test.settings["exit"]));
    }
  }
}

namespace unit_test = boost::unit_test;

// Boost.Test gives a meaning to most punctuation in a name, and takes no name twice.
std::string name_in(const unit_test::test_suite& suite, std::string name) {
  std::ranges::replace_if(
      name, [](unsigned char letter) { return std::isalnum(letter) == 0; }, '_');
  while (suite.get(name) != unit_test::INV_TEST_UNIT_ID) name += '_';
  return name;
}

// A suite for a folder or a file. Boost.Test keeps each unit, and frees it at the end.
void add_suite(unit_test::test_suite& parent, const std::filesystem::path& path) {
  static std::set<std::string> files;  // A unit only points at the name of its file.
  const std::string& file = *files.insert(path.string()).first;
  auto* suite = new unit_test::test_suite(name_in(parent, path.stem().string()), file, 1);
  parent.add(suite);
  if (std::filesystem::is_directory(path)) {
    const std::filesystem::directory_iterator entries(path);
    for (const auto& entry : std::set<std::filesystem::path>(begin(entries), end(entries))) {
      add_suite(*suite, entry);
    }
    return;
  }
  const std::vector<TestProgram> programs = read_programs(path);
  for (const TestProgram& program : programs) {
    suite->add(unit_test::make_test_case([program] { check_program(program); },
                                         name_in(*suite, program.name), file, program.first_line));
  }
  if (programs.empty()) {
    suite->add(
        unit_test::make_test_case([] { BOOST_FAIL("it holds no program"); }, "empty", file, 1));
  }
}

[[maybe_unused]] const bool kAreProgramsAdded = [] {
  add_suite(unit_test::framework::master_test_suite(), FIELDSPEC_TEST_PROGRAMS);
  return true;
}();

}  // namespace
}  // namespace fieldspec
