// Runs the Rust programs under programs/. A file holds many, each after a line `//// name`:
//
//   //~ E0308           an error with this code is on this line (`//~ ERROR` if it has no code)
//   //> text            a line of the output
//   //@ key: value      `spec` (stable unless given), `edition`, `exit` or `verdict`
//   //@ unsupported: text   the verdict is `unsupported`, and its reason holds this text
//   //@ not-run: text       it is valid, and its run stops for a reason that holds this text
//
// A setting before the first program holds for all. scripts/differential holds the same files to
// rustc. `oracle_tests --run_test=programs -- TEXT` runs only the files whose path holds TEXT.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <boost/test/unit_test.hpp>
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
    const std::size_t colon = line.find(": ");
    BOOST_REQUIRE_MESSAGE(colon != std::string::npos, program.name << ": " << line);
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
  for (std::string line; std::getline(file, line);) {
    if (line.starts_with("//// ")) {
      programs.push_back(
          {.name = path.string() + ": " + line.substr(5), .settings = head.settings});
    } else {
      add_line(programs.empty() ? head : programs.back(), line);
    }
  }
  BOOST_REQUIRE_MESSAGE(!programs.empty(), path << " holds no program");
  return programs;
}

void check_program(Oracle& oracle, TestProgram& test) {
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

}  // namespace

BOOST_AUTO_TEST_CASE(programs) {
  const auto& suite = boost::unit_test::framework::master_test_suite();
  const std::string filter = suite.argc > 1 ? suite.argv[1] : "";
  std::set<std::filesystem::path> files;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(FIELDSPEC_TEST_PROGRAMS)) {
    const std::filesystem::path& path = entry.path();
    if (path.extension() == ".rs" && path.string().find(filter) != std::string::npos)
      files.insert(path);
  }
  BOOST_REQUIRE(!files.empty());
  // One oracle for all, so that anything it wrongly keeps from one program to the next shows.
  Oracle oracle;
  for (const std::filesystem::path& file : files) {
    for (TestProgram& program : read_programs(file)) check_program(oracle, program);
  }
}

}  // namespace fieldspec
