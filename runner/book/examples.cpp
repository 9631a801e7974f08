// An example is judged as it is shown, so the lines of its errors are those that the reader sees.
#include "runner/book/examples.h"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "reports/text.h"
#include "runner/cases/corpus.h"
#include "runner/search/case_files.h"

namespace fieldspec::book {
namespace {

// Leaves only the code in the crate, and gives its opening comment.
std::string take_purpose(CrateSource& crate) {
  const std::string text = search::without_markup(crate.text);
  std::string purpose;
  crate.text.clear();
  for (const std::string_view line : split_lines(text)) {
    if (crate.text.empty() && line.starts_with("// ")) {
      purpose += line.substr(2);
    } else if (!crate.text.empty() || !trim(line).empty()) {
      crate.text += fmt::format("{}\n", line);
    }
  }
  crate.file = crate.name + ".rs";
  return std::string(trim(purpose));
}

// Whether a reader could not tell the program from its text alone.
bool hides_something(const Case& subject) {
  const CrateSource& root = subject.program.root;
  const auto is_tested = [&](const std::string& name) { return contains(root.text, name + ')'); };
  return !subject.problem.empty() || !subject.skip.empty() || root.is_library ||
         !root.modules.empty() || std::ranges::any_of(root.cfg, is_tested);
}

bool behave_alike(const Judgement& first, const Judgement& second) {
  const auto place = [](const Diagnostic& error) { return std::tie(error.line, error.code); };
  return first.verdict == second.verdict && first.output == second.output &&
         first.exit_code == second.exit_code &&
         std::ranges::equal(first.diagnostics, second.diagnostics, {}, place, place);
}

bool contains_spec(const Spec& whole, const Spec& part) {
  return std::ranges::all_of(part.proposals(),
                             [&](const Proposal* each) { return whole.includes(each->name); });
}

bool amends(const Rule& later, const Rule& earlier) {
  const auto place = [](const Rule& rule) {
    return std::ranges::find(all_proposals(), rule.spec(), &Proposal::name);
  };
  return place(earlier) < place(later);
}

}  // namespace

ExampleFinder::ExampleFinder(const Spec& spec) : spec_(spec) {
  for (Case& subject : load_cases({})) {
    const bool fits = contains_spec(spec, subject.spec);
    if ((!fits && !contains_spec(subject.spec, spec)) || hides_something(subject)) continue;
    const Spec first = parse_program(subject.program.root.text, subject.file).spec;
    const Spec judged_under = fits ? spec : subject.spec;
    subject.program.root.name = "main";
    const std::string purpose = take_purpose(subject.program.root);
    for (CrateSource& dependency : subject.program.dependencies) take_purpose(dependency);
    candidates_.push_back({std::move(subject), purpose, first, judged_under});
  }
  std::ranges::stable_sort(candidates_, {}, [&](const Candidate& each) {
    const Program& program = each.subject.program;
    return std::tuple(program.dependencies.size(), program.root.edition != Edition::k2021,
                      program.root.text.size());
  });
}

const Judgement& ExampleFinder::judged(Candidate& candidate) {
  if (!candidate.judgement) {
    candidate.judgement = oracle_.check(candidate.subject.program, {.spec = candidate.spec});
  }
  return *candidate.judgement;
}

bool ExampleFinder::shows(Candidate& candidate, const Rule& rule, Verdict verdict, Sign sign) {
  const std::vector<std::string>& named = candidate.subject.subjects;
  const bool is_named = std::ranges::count(named, rule.id) > 0;
  if (sign == Sign::kNamed && !is_named) return false;
  const Judgement& judgement = judged(candidate);
  if (judgement.verdict != verdict || judgement.not_run ||
      std::ranges::count(judgement.rules, rule.id, &RuleUse::rule) == 0) {
    return false;
  }
  if (verdict == Verdict::kAccept && sign != Sign::kDecided) return true;
  if (verdict != Verdict::kAccept) {
    // A rule may also lead to an error under one of the rules that its proposal amends.
    const Rule* reported = find_rule(judgement.diagnostics.front().rule);
    if (reported == &rule) return true;
    if (sign != Sign::kDecided || !amends(rule, *reported)) return false;
  }
  const Judgement without =
      oracle_.check(candidate.subject.program,
                    {.spec = candidate.spec, .disabled_rules = {std::string(rule.id)}});
  return verdict == Verdict::kAccept ? !behave_alike(judgement, without)
                                     : without.verdict != verdict;
}

// No valid case depends on a mere demand. For that, one from beside the invalid example will do.
ExampleFinder::Candidate* ExampleFinder::smallest(const Rule& rule, Verdict verdict, bool is_own,
                                                  const Candidate* neighbour) {
  for (const Sign sign : {Sign::kNamed, Sign::kDecided, Sign::kHeldNearby, Sign::kHeld}) {
    Candidate* found = nullptr;
    for (Candidate& candidate : candidates_) {
      const Case& subject = candidate.subject;
      const bool is_near = neighbour != nullptr &&
                           subject.file.parent_path() == neighbour->subject.file.parent_path();
      if ((candidate.spec == spec_) != is_own || !subject.spec.includes(rule.spec()) ||
          (sign == Sign::kHeldNearby && !is_near) || !shows(candidate, rule, verdict, sign)) {
        continue;
      }
      if (found == nullptr) found = &candidate;
      // Of the RFC that rustc implements, an example that rustdoc can test is worth a few lines.
      if (rule.spec() != Spec().name() || !is_own) return found;
      if (subject.program.dependencies.empty() && rustc_agrees(candidate)) return &candidate;
    }
    if (found != nullptr) return found;
  }
  return nullptr;
}

bool ExampleFinder::rustc_agrees(Candidate& candidate) {
  if (spec_.proposals().size() == 1) return true;
  const Spec rustc = Spec::parse("rustc-quirks");
  return candidate.spec == rustc ||
         behave_alike(judged(candidate), oracle_.check(candidate.subject.program, {.spec = rustc}));
}

Example ExampleFinder::example_from(Candidate& candidate) {
  const Program& program = candidate.subject.program;
  const bool purpose_holds =
      candidate.purpose_spec == candidate.spec ||
      behave_alike(judged(candidate), oracle_.check(program, {.spec = candidate.purpose_spec}));
  return {purpose_holds ? candidate.purpose : "",
          candidate.spec == spec_ ? "" : candidate.spec.name(), program, judged(candidate),
          rustc_agrees(candidate)};
}

// A case that needs further proposals is shown only if the rule has no example without them.
std::vector<Example> ExampleFinder::examples_of(const Rule& rule) {
  std::vector<Example> examples;
  for (const bool is_own : {true, false}) {
    Candidate* invalid = smallest(rule, Verdict::kReject, is_own, nullptr);
    Candidate* open = smallest(rule, Verdict::kUnspecified, is_own, nullptr);
    Candidate* valid =
        open != nullptr ? nullptr : smallest(rule, Verdict::kAccept, is_own, invalid);
    for (Candidate* found : {valid, invalid, open}) {
      if (found != nullptr) examples.push_back(example_from(*found));
    }
    if (!examples.empty()) break;
  }
  return examples;
}

}  // namespace fieldspec::book
