// Every C++ name that a release has installed, with its type. If this file stops compiling or
// linking, so will someone's program. Add to it at each release, and change nothing in it.
//
// runner/tests/test_released_files.py also compiles it against the headers as they are installed.
#include <concepts>
#include <functional>
#include <tuple>
#include <type_traits>

#include "oracle/dump.h"
#include "oracle/modules.h"
#include "oracle/oracle.h"
#include "oracle/program.h"
#include "oracle/rule.h"
#include "oracle/text.h"

namespace fieldspec::released {

using std::optional;
using std::span;
using std::string;
using std::string_view;
using std::vector;
using Names = vector<string>;

// A list of values of these types initialises the struct, whose members have exactly these types.
template <class... Types>
constexpr auto kHasMembers = []<class Struct, class... Members>(Members Struct::*... /*members*/) {
  return (std::is_same_v<Types, Members> && ...) &&
    requires(Types... values)
  {
    Struct{values...};
  };
};

template <class... Enums>
constexpr bool count_from_zero(Enums... values) {
  int next = 0;
  return ((static_cast<int>(values) == next++) && ...);
}

static_assert(kHasMembers<string, string>(&ModuleFile::path, &ModuleFile::text));
static_assert(
    kHasMembers<string, string, Edition, string, bool, bool, Names, vector<ModuleFile>, bool, bool>(
        &CrateSource::file, &CrateSource::text, &CrateSource::edition, &CrateSource::name,
        &CrateSource::is_library, &CrateSource::in_extern_prelude, &CrateSource::cfg,
        &CrateSource::modules, &CrateSource::has_all_modules, &CrateSource::is_feature_gated));
static_assert(kHasMembers<CrateSource, vector<CrateSource>>(&Program::root,
                                                            &Program::dependencies));
static_assert(kHasMembers<int, int, int, int, string>(&Label::line, &Label::column,
                                                      &Label::end_line, &Label::end_column,
                                                      &Label::message));
static_assert(kHasMembers<string, string, string, int, int, int, int, int, int, string, Stage,
                          vector<Label>, Names>(
    &Diagnostic::rule, &Diagnostic::code, &Diagnostic::file, &Diagnostic::line, &Diagnostic::column,
    &Diagnostic::end_line, &Diagnostic::end_column, &Diagnostic::construct_first_line,
    &Diagnostic::construct_last_line, &Diagnostic::message, &Diagnostic::stage, &Diagnostic::labels,
    &Diagnostic::help));
static_assert(kHasMembers<string, bool, bool>(&RuleUse::rule, &RuleUse::held, &RuleUse::broken));
static_assert(kHasMembers<Verdict, vector<Diagnostic>, optional<string>, optional<int>,
                          vector<RuleUse>, optional<string>, Names>(
    &Judgement::verdict, &Judgement::diagnostics, &Judgement::output, &Judgement::exit_code,
    &Judgement::rules, &Judgement::not_run, &Judgement::readings));
static_assert(kHasMembers<string_view, string_view, string_view, string_view, Strength, string_view,
                          const Rule*, bool, bool, Refereeing>(
    &Rule::id, &Rule::section, &Rule::statement, &Rule::code, &Rule::strength, &Rule::note,
    &Rule::waives, &Rule::keeps_meaning, &Rule::guards_memory, &Rule::refereeing));
static_assert(kHasMembers<string_view, string_view>(&Section::heading, &Section::remark));
static_assert(kHasMembers<Question::Kind, string_view, string_view, string_view, const Rule*>(
    &Question::kind, &Question::section, &Question::question, &Question::reading, &Question::rule));
static_assert(kHasMembers<string_view, string_view, span<const Rule* const>, span<const Section>,
                          span<const Question>, void (*)(Hooks&), string_view, const Proposal*,
                          bool>(&Proposal::name, &Proposal::title, &Proposal::rules,
                                &Proposal::sections, &Proposal::questions, &Proposal::amend,
                                &Proposal::rivalry, &Proposal::builds_on, &Proposal::is_future));
static_assert(kHasMembers<Spec, bool, Names, bool>(&CheckOptions::spec, &CheckOptions::run,
                                                   &CheckOptions::disabled_rules,
                                                   &CheckOptions::runs_unguarded));
static_assert(kHasMembers<Judgement, optional<Program>, optional<Diagnostic>>(&Lowering::judgement,
                                                                              &Lowering::program,
                                                                              &Lowering::obstacle));
static_assert(kHasMembers<optional<Program>, string, vector<LineOrigins>>(&RefereeInput::program,
                                                                          &RefereeInput::obstacle,
                                                                          &RefereeInput::origins));

static_assert(count_from_zero(Verdict::kAccept, Verdict::kReject, Verdict::kUnspecified,
                              Verdict::kUnsupported));
static_assert(count_from_zero(Stage::kParse, Stage::kCheck, Stage::kBuild));
static_assert(count_from_zero(Strength::kRequired, Strength::kProposed));
static_assert(count_from_zero(Refereeing::kNone, Refereeing::kPlain, Refereeing::kWithPrivacy,
                              Refereeing::kWithoutCoercion, Refereeing::kEveryPartWritten));
static_assert(count_from_zero(Question::Kind::kOpen, Question::Kind::kContradiction));
static_assert(count_from_zero(Dump::kExpanded, Dump::kTypes, Dump::kCfg));
static_assert(Edition{2015} == Edition::k2015 && Edition{2018} == Edition::k2018 &&
              Edition{2021} == Edition::k2021 && Edition{2024} == Edition::k2024);

template <class... Types>
constexpr bool kAreComparable = (std::equality_comparable<Types> && ...);
static_assert(kAreComparable<ModuleFile, Label, Diagnostic, RuleUse, Judgement, Spec>);
static_assert(std::is_same_v<LineOrigins, vector<vector<int>>>);
static_assert(std::is_same_v<ModuleReader,
                             std::function<optional<string>(const CrateSource&, const string&)>>);
static_assert(std::is_nothrow_move_constructible_v<Oracle> &&
              std::is_nothrow_move_assignable_v<Oracle>);
static_assert(std::is_base_of_v<std::runtime_error, InputError> &&
              std::is_base_of_v<InputError, LimitError> &&
              std::is_base_of_v<std::invalid_argument, SpecError> &&
              std::is_base_of_v<std::logic_error, SoundnessError>);
static_assert(Rule{"stable.x", "", ""}.spec() == "stable");

// Never called: it has only to compile and link. A function may gain a parameter with a default.
auto call_each_function(Program& program, const Rule& rule, const ModuleReader& read) {
  Oracle oracle;
  const Spec spec = Spec::parse(Spec().name());
  find_modules(program, spec, read);
  return std::tuple<Judgement, Judgement, Lowering, RefereeInput, string, optional<Edition>, string,
                    string_view, string_view, span<const Proposal* const>, vector<const Rule*>,
                    const Rule*, Refereeing, vector<const Proposal*>, bool, vector<const Rule*>,
                    string, int, optional<string_view>, string, InputError, LimitError, SpecError>{
      oracle.check(program),
      oracle.check(program, CheckOptions{spec}),
      oracle.lower(program, spec),
      oracle.lower_for_referee(program, spec),
      dump(program, spec, Dump::kCfg),
      parse_edition("2021"),
      module_file_name(program.root, ModuleFile{}),
      to_string(Verdict::kAccept),
      to_string(Strength::kRequired),
      all_proposals(),
      all_rules(),
      find_rule(rule.id),
      refereeing_of(rule),
      spec.proposals(),
      spec.includes("stable"),
      spec.rules(),
      decode_text("bytes", "file"),
      count_characters("text"),
      closest_word("word", span<const string_view>()),
      SoundnessError("message", "breach").breach,
      InputError("message"),
      LimitError("message"),
      SpecError("message")};
}

}  // namespace fieldspec::released
