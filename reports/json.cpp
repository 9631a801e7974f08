// The JSON forms of a judgement and of a run's record. docs/reports.md describes the keys.
#include "reports/json.h"

#include <fmt/format.h>

#include <concepts>
#include <nlohmann/json.hpp>

#include "reports/summary.h"
#include "reports/text.h"

namespace fieldspec {
namespace {

constexpr int kJudgementFormat = 1;
constexpr int kRecordFormat = 1;
constexpr int kRulesFormat = 1;

template <typename T, typename Plain>
concept MaybeConst = std::same_as<std::remove_const_t<T>, Plain>;

// Marks a key that the first records of this format did not have, so a reader must do without it.
struct Added {};

// Each `members` lists a type's keys once, for both writing and reading.

void members(MaybeConst<Label> auto& label, const auto& key) {
  key("line", label.line);
  key("column", label.column);
  key("end_line", label.end_line);
  key("end_column", label.end_column);
  key("message", label.message);
}

void members(MaybeConst<SourceText> auto& source, const auto& key) {
  key("file", source.file);
  key("text", source.text);
}

void members(MaybeConst<Rewrite> auto& rewrite, const auto& key) {
  key("name", rewrite.name);
  key("text", rewrite.text);
  key("files", rewrite.files, Added{});
}

void members(MaybeConst<Diagnostic> auto& d, const auto& key) {
  key("rule", d.rule);
  key("code", d.code);
  key("file", d.file);
  key("line", d.line);
  key("column", d.column);
  key("message", d.message);
  key("end_line", d.end_line);
  key("end_column", d.end_column);
  key("construct_first_line", d.construct_first_line);
  key("construct_last_line", d.construct_last_line);
  key("stage", d.stage);
  key("phase", d.phase, Added{});
  key("labels", d.labels, Added{});
  key("help", d.help, Added{});
}

void members(MaybeConst<RuleUse> auto& use, const auto& key) {
  key("rule", use.rule);
  key("held", use.held);
  key("broken", use.broken);
}

void members(MaybeConst<Expectation> auto& expected, const auto& key) {
  key("mode", expected.mode);
  key("diagnostics", expected.diagnostics);
  key("stdout", expected.output);
  key("exit_code", expected.exit_code);
  key("not_run", expected.not_run, Added{});
  key("further_error_lines", expected.further_error_lines, Added{});
}

void members(MaybeConst<ExpectedDeparture> auto& departure, const auto& key) {
  key("expected", departure.expected);
  key("rules", departure.rules);
  key("reason", departure.reason);
}

void members(MaybeConst<ObservedError> auto& error, const auto& key) {
  key("file", error.file);
  key("line", error.line);
  key("column", error.column);
  key("code", error.code);
  key("message", error.message);
  key("other_lines", error.other_lines);
}

void members(MaybeConst<Observation> auto& observed, const auto& key) {
  key("kind", observed.kind);
  key("errors", observed.errors);
  key("stdout", observed.output);
  key("exit_code", observed.exit_code);
  key("rewritten", observed.rewritten);
  key("log", observed.log);
  key("compiler_stderr", observed.compiler_stderr, Added{});
  key("program_stderr", observed.program_stderr, Added{});
  key("rewrites", observed.rewrites, Added{});
  key("absent_defaults", observed.absent_defaults, Added{});
  key("declined", observed.declined, Added{});
  key("lints", observed.lints, Added{});
  key("construct", observed.construct, Added{});
  key("fails_in_stable", observed.fails_in_stable, Added{});
}

void members(MaybeConst<Result> auto& result, const auto& key) {
  key("outcome", result.outcome);
  key("status", result.status);
  key("detail", result.detail);
  key("seen", result.seen);
  key("observed", result.observed);
  key("known_as", result.known_as);
  key("reason", result.reason);
  key("repeat", result.repeat);
  key("seconds", result.seconds);
  key("cached", result.cached);
  key("at_fault", result.at_fault);
  key("out_of_scope", result.is_out_of_scope, Added{});
  key("evidence", result.evidence, Added{});
  key("causes", result.causes, Added{});
  key("case_change", result.case_change, Added{});
  key("difference", result.difference, Added{});
  key("unchanged", result.is_unchanged, Added{});
  key("formatted", result.formatted, Added{});
  key("construct", result.construct, Added{});
  key("extent", result.extent, Added{});
}

void members(MaybeConst<CaseRecord> auto& record, const auto& key) {
  key("id", record.id);
  key("spec", record.spec);
  key("sources", record.sources);
  key("expected", record.expected);
  key("line", record.line);
  key("rules", record.rules);
  key("subjects", record.subjects);
  key("results", record.results);
  key("pins", record.pins, Added{});
  key("lints_set_aside", record.lints_set_aside, Added{});
  key("departure", record.departure, Added{});
}

void members(MaybeConst<ImplementationRecord> auto& implementation, const auto& key) {
  key("name", implementation.name);
  key("family", implementation.family);
  key("version", implementation.version);
  key("banner", implementation.banner);
  key("depth", implementation.depth);
  key("specs", implementation.specs);
  key("build", implementation.build, Added{});
  key("cache_off", implementation.cache_off, Added{});
  key("remark", implementation.remark, Added{});
  key("kind", implementation.kind, Added{});
}

void members(MaybeConst<Shard> auto& shard, const auto& key) {
  key("index", shard.index);
  key("count", shard.count);
}

void members(MaybeConst<RunRecord> auto& run, const auto& key) {
  key("corpus", run.corpus);
  key("shard", run.shard);
  key("complete", run.complete);
  key("started", run.started);
  key("seconds", run.seconds);
  key("notes", run.notes);
  key("error", run.error, Added{});
  key("max_skips", run.max_skips, Added{});
  key("implementations", run.implementations);
  key("cases", run.cases);
}

template <typename T>
concept Plain = std::is_arithmetic_v<T> || std::same_as<T, std::string>;
template <typename T>
concept Optional = std::same_as<T, std::optional<typename T::value_type>>;
template <typename T>
concept Vector = std::same_as<T, std::vector<typename T::value_type>>;

template <typename T>
Json write(const T& value) {
  Json json;
  if constexpr (Plain<T>) {
    json = value;
  } else if constexpr (std::is_enum_v<T>) {
    json = to_string(value);
  } else if constexpr (Optional<T>) {
    if (value) json = write(*value);
  } else if constexpr (Vector<T>) {
    json = Json::array();
    for (const auto& element : value) json.push_back(write(element));
  } else {
    members(value, [&](const char* name, const auto& member, auto... /*added*/) {
      json[name] = write(member);
    });
  }
  return json;
}

template <typename T>
void read(const Json& json, T& value) {
  if constexpr (Plain<T>) {
    json.get_to(value);
  } else if constexpr (std::is_enum_v<T>) {
    const auto& name = json.get_ref<const std::string&>();
    const std::optional<T> known = from_string<T>(name);
    if (!known) throw InputError(fmt::format("unknown name `{}`", name));
    value = *known;
  } else if constexpr (Optional<T>) {
    if (!json.is_null()) read(json, value.emplace());
  } else if constexpr (Vector<T>) {
    for (const Json& element : json.get_ref<const Json::array_t&>()) {
      read(element, value.emplace_back());
    }
  } else {
    members(value, [&](const char* name, auto& member, auto... added) {
      if (sizeof...(added) == 0 || json.contains(name)) read(json.at(name), member);
    });
    if constexpr (std::same_as<T, Diagnostic>) {
      value.kind = kind_with_code(value.code);
      if (!json.contains("phase")) value.phase = phase_of(value.kind, value.stage);
    }
  }
}

Json score_json(const Score& score) {
  return {{"conforming", score.conforming}, {"judged", score.judged}};
}

// For readers that want only the totals. They are not read back.
Json scores_json(const RunRecord& run) {
  Json scores = Json::object();
  for (std::size_t i = 0; i < run.implementations.size(); ++i) {
    const Breakdown parts = breakdown(run, i);
    const Tally sum = tally(run, i);
    Json& entry = scores[run.implementations[i].name] = {
        {"passed", sum.passed}, {"skipped", sum.skipped},        {"known", sum.known},
        {"failed", sum.failed}, {"changed", sum.changed},        {"fixed", sum.fixed},
        {"errors", sum.errors}, {"cached", count_cached(run, i)}};
    entry.update(score_json(sum.score));
    entry["valid"] = score_json(parts.valid);
    entry["invalid"] = score_json(parts.invalid);
    entry["not_the_feature"] = parts.not_the_feature;
    if (parts.unchanged) entry["unchanged"] = *parts.unchanged;
    if (parts.formats.judged > 0) entry["formats"] = score_json(parts.formats);
    if (parts.construct.judged > 0) entry["construct"] = score_json(parts.construct);
  }
  return scores;
}

RunRecord read_record(const Json& json) {
  if (const int format = json.at("format").get<int>(); format != kRecordFormat) {
    throw InputError(fmt::format("its format is {}, and this version of fieldspec reads format {}",
                                 format, kRecordFormat));
  }
  RunRecord run;
  read(json, run);
  if (run.shard.index < 1 || run.shard.index > run.shard.count) {
    throw InputError(fmt::format("there is no shard {}/{}", run.shard.index, run.shard.count));
  }
  for (const CaseRecord& record : run.cases) {
    if (record.results.size() != run.implementations.size()) {
      throw InputError(fmt::format("`{}` lacks one result for each implementation", record.id));
    }
  }
  return run;
}

}  // namespace

std::string dump_json(const Json& json) {
  const std::string text = json.dump(2, ' ', false, Json::error_handler_t::replace);
  // The same string to a reader of JSON, but no workflow command if it is printed in a CI log.
  return replace_all(text, "##[", "##\\u005B") + '\n';
}

Json judgement_json(const Judgement& judgement, std::string_view spec) {
  Json diagnostics = write(judgement.diagnostics);
  for (Json& diagnostic : diagnostics) {
    for (const char* name : {"rule", "code"}) {
      if (diagnostic[name].get_ref<const std::string&>().empty()) diagnostic[name] = nullptr;
    }
  }
  Json rules = Json::array();
  for (const RuleUse& use : judgement.rules) rules.push_back(use.rule);
  return {{"format", kJudgementFormat},
          {"spec", spec},
          {"verdict", to_string(judgement.verdict)},
          {"diagnostics", diagnostics},
          {"stdout", write(judgement.output)},
          {"exit_code", write(judgement.exit_code)},
          {"not_run", write(judgement.not_run)},
          {"readings", write(judgement.readings)},
          {"rules", rules}};
}

Json rules_json(const std::vector<const Rule*>& rules) {
  const auto or_null = [](std::string_view text) { return text.empty() ? Json() : Json(text); };
  Json listed = Json::array();
  for (const Rule* rule : rules) {
    listed.push_back({{"id", rule->id},
                      {"spec", rule->spec()},
                      {"section", rule->section},
                      {"statement", rule->statement},
                      {"strength", to_string(rule->strength)},
                      {"code", or_null(rule->code)},
                      {"note", or_null(rule->note)},
                      {"seen_on", split_words(rule->seen_on)},
                      {"issue", or_null(rule->issue)}});
  }
  return {{"format", kRulesFormat}, {"rules", listed}};
}

std::string render_json(const RunRecord& run) {
  Json json = {
      {"format", kRecordFormat}, {"gate_holds", gate_holds(run)}, {"scores", scores_json(run)}};
  members(run, [&](const char* name, const auto& member, auto... /*added*/) {
    json[name] = write(member);
  });
  return dump_json(json);
}

RunRecord parse_record(std::string_view text, std::string_view file) {
  std::string cause;
  try {
    return read_record(Json::parse(text));
  } catch (const Json::exception& error) {
    cause = error.what();
    cause.erase(0, cause.find("] ") + 2);  // The library's own name for the exception.
  } catch (const InputError& error) {
    cause = error.what();
  }
  throw InputError(fmt::format("{}: not a record from `fieldspec run --json`: {}", file, cause));
}

std::string render_observation(const Observation& observed) {
  return write(observed).dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::optional<Observation> parse_observation(std::string_view text) {
  try {
    Observation observed;
    read(Json::parse(text), observed);
    return observed;
  } catch (const Json::exception&) {
    return std::nullopt;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace fieldspec
