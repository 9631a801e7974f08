#include "runner/rewriting/original.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "oracle/text.h"
#include "reports/summary.h"
#include "reports/text.h"
#include "runner/cases/output_checks.h"
#include "runner/implementations/outline.h"
#include "runner/implementations/tool.h"

namespace fieldspec {
namespace {

std::string all_code_of(const CrateSource& crate) {
  std::string code = without_comment_lines(crate.text);
  for (const ModuleFile& module : crate.modules) code += without_comment_lines(module.text);
  return code;
}

// Those within a default are left out, since they go when it does.
std::ptrdiff_t count_rests(const CrateSource& crate, const Spec& spec) {
  const Outline outline =
      outline_of({crate.file, decode_text(crate.text, crate.file), crate.edition}, spec);
  return std::ranges::count_if(outline.literals, [&](const Outline::Literal& literal) {
    const auto holds_it = [&](const Outline::Field& field) {
      return field.value.from <= literal.rest && literal.rest < field.value.to;
    };
    return literal.rest && std::ranges::none_of(outline.types, [&](const Outline::Type& type) {
             return std::ranges::any_of(type.fields, holds_it);
           });
  });
}

// A rewriter moves errors to other lines, so only their rules are compared.
std::set<std::string> rules_in(const Judgement& judgement) {
  std::set<std::string> rules;
  for (const Diagnostic& diagnostic : judgement.diagnostics) rules.insert(diagnostic.rule);
  return rules;
}

Values no_values(const Declaration& /*before*/, const Declaration& /*after*/) { return {}; }

Harms undecided(std::string_view why) {
  return {{Harm::Kind::kUndecided, fmt::format("the oracle cannot judge it, and {}", why)}};
}

Harm changed_verdict(const Judgement& after) {
  if (after.diagnostics.empty()) return {Harm::Kind::kChangesVerdict, "the program is now valid"};
  const Diagnostic& first = after.diagnostics.front();
  return {first.stage == Stage::kParse ? Harm::Kind::kDoesNotParse : Harm::Kind::kChangesVerdict,
          fmt::format("the verdict is now {}: {}:{}: {}", to_string(after.verdict), first.file,
                      first.line, first.message)};
}

// For two runs, by the oracle or by rustc.
Harms changed_behaviour(const auto& before, const auto& after, const DeclarationPairs& pairs) {
  const auto changed = [](std::string detail) {
    return Harms{{Harm::Kind::kChangesBehaviour, std::move(detail)}};
  };
  if (!before.output) return {};
  if (!after.output) return changed("the program can no longer be run");
  if (before.exit_code != after.exit_code) {
    return changed(fmt::format("the program now exits with {}, not {}",
                               after.exit_code.value_or(-1), before.exit_code.value_or(-1)));
  }
  if (pairs.is_same_output(*before.output, *after.output)) return {};
  return changed("the output changes: " + first_difference(*before.output, *after.output));
}

void append(Harms& harms, const Harms& more) {
  harms.insert(harms.end(), more.begin(), more.end());
}

// The fields that `cfg` removes, and what lies around them.
std::vector<Declaration> switched_off(std::vector<Declaration> written,
                                      const std::vector<Declaration>& checked) {
  std::erase_if(written, [&](const Declaration& each) {
    const auto is_same = [&](const Declaration& live) {
      return live.line == each.line && live.name == each.name &&
             live.default_code == each.default_code;
    };
    return !each.is_conditional || std::ranges::any_of(checked, is_same);
  });
  return written;
}

}  // namespace

Original::Original(Program program, CheckOptions options, bool may_rename, Oracle& oracle,
                   const LazyCompiler& rustc)
    : program_(std::move(program)),
      options_(std::move(options)),
      oracle_(oracle),
      rustc_(rustc),
      judgement_(judgement_of(program_)),
      checked_(checked_declarations(program_)),
      written_(written_declarations(program_.root, options_.spec).value_or(Declarations())) {
  // A whole run says more than the short one that gives `main` its value.
  for (std::size_t i = 0; checked_ && options_.run && i < checked_->size(); ++i) {
    if ((*checked_)[i].path() == "main") (*checked_)[i].value.reset();
  }
  const std::string code = all_code_of(program_.root);
  const auto is_exported = [](const Declaration& each) { return each.is_exported; };
  leeway_ = {.is_library = std::ranges::any_of(checked_.value_or(written_), is_exported),
             .may_rename = may_rename,
             .reads_layout = contains(code, "line!") || contains(code, "column!") ||
                             contains(code, "Location")};
}

// A limit or a fault of the oracle's own says nothing of the program.
Judgement Original::judgement_of(const Program& program) {
  try {
    return oracle_.check(program, options_);
  } catch (const LimitError&) {
    return {};
  } catch (const SoundnessError&) {
    return {};
  }
}

std::optional<Original::Declarations> Original::checked_declarations(const Program& program) {
  try {
    return oracle_.declarations(program, options_.spec);
  } catch (const LimitError&) {
    return std::nullopt;
  }
}

Harms Original::harms_in(const Program& rewritten) {
  Harms harms;
  try {
    const Judgement after = judgement_of(rewritten);
    const bool may_be_valid =
        after.verdict == Verdict::kAccept || after.verdict == Verdict::kUnsupported;
    harms = judgement_.verdict != Verdict::kReject && may_be_valid
                ? harms_in_valid(rewritten, after)
                : harms_in_invalid(rewritten, after);
  } catch (const InputError& error) {
    return {{Harm::Kind::kDoesNotParse, error.what()}};
  }
  std::ranges::stable_sort(harms, {}, &Harm::kind);
  return harms;
}

// One of the two does not compile, so there are no values to compare.
Harms Original::harms_in_invalid(const Program& rewritten, const Judgement& after) {
  const std::optional<Declarations> written = written_declarations(rewritten.root, options_.spec);
  const DeclarationPairs pairs(written_, written ? *written : written_, leeway_);
  Harms harms = pairs.harms(no_values);
  std::erase_if(harms, [](const Harm& each) { return each.kind == Harm::Kind::kChangesDefault; });
  if (after.verdict == Verdict::kUnsupported) {
    append(harms, harms_seen_by_rustc(rewritten, pairs));
  } else if (rules_in(after) != rules_in(judgement_)) {
    harms.push_back(changed_verdict(after));
    if (written &&
        count_rests(rewritten.root, options_.spec) < count_rests(program_.root, options_.spec))
      harms.push_back({Harm::Kind::kDropsRest, "it drops a `..`"});
  }
  return harms;
}

Harms Original::harms_in_valid(const Program& rewritten, const Judgement& after) {
  std::optional<Declarations> list = checked_ ? checked_declarations(rewritten) : std::nullopt;
  const bool is_checked = list.has_value();
  if (!is_checked) list = written_declarations(rewritten.root, options_.spec);
  const DeclarationPairs pairs(is_checked ? *checked_ : written_, list ? *list : written_, leeway_);

  std::optional<PrintedDefaults> printed;
  Harms harms = pairs.harms([&](const Declaration& before, const Declaration& now) -> Values {
    if (!list || (is_checked && !before.value && before.default_code == now.default_code))
      return {};
    if (!printed_) printed_ = rustc_.defaults_of(program_, options_.spec);
    if (!printed) printed = rustc_.defaults_of(rewritten, options_.spec);
    const auto first = printed_->find({before.line, before.name});
    const auto second = printed->find({now.line, now.name});
    if (first == printed_->end() || second == printed->end()) return {};
    return std::pair(first->second, second->second);
  });
  if (is_checked) append(harms, harms_under_cfg(rewritten, *list));
  if (!list) append(harms, undecided("cannot read what it declares"));

  const auto is_whole = [](const Judgement& each) {
    return each.verdict == Verdict::kAccept && !each.not_run;
  };
  append(harms, is_whole(judgement_) && is_whole(after)
                    ? changed_behaviour(judgement_, after, pairs)
                    : harms_seen_by_rustc(rewritten, pairs));
  return harms;
}

// Code that is switched off here is compiled somewhere, but only its text can be compared.
Harms Original::harms_under_cfg(const Program& rewritten, const Declarations& checked) {
  const Declarations before = switched_off(written_, *checked_);
  if (std::ranges::none_of(before, [](const auto& each) { return each.default_code.has_value(); }))
    return {};
  const Declarations after = switched_off(
      written_declarations(rewritten.root, options_.spec).value_or(Declarations()), checked);
  return DeclarationPairs(before, after, leeway_).harms(no_values);
}

// rustc has departures of its own, so it is asked about both programs. Where it does not take the
// original, it is given both in stable Rust.
Harms Original::harms_seen_by_rustc(const Program& rewritten, const DeclarationPairs& pairs) {
  using Kind = Observation::Kind;
  const Request::Action action =
      judgement_.output || judgement_.not_run ? Request::Action::kRun : Request::Action::kBuild;
  const Kind due = judgement_.verdict == Verdict::kReject ? Kind::kRejected : Kind::kAccepted;
  std::optional<Program> first = program_;
  std::optional<Program> second = rewritten;
  Spec spec = options_.spec;
  std::optional<Observation> before = rustc_.observe(*first, spec, action);
  if (!before) return undecided("there is no rustc on the PATH; --referee names one");
  if (before->kind != due) {
    first = oracle_.lower(program_, spec).program;
    second = oracle_.lower(rewritten, spec).program;
    spec = Spec::parse("stable");
    if (first && second) before = rustc_.observe(*first, spec, action);
    if (before->kind != due) return undecided("rustc departs from the spec on the original");
  }
  const Observation after = rustc_.observe(*second, spec, action).value();
  if (after.kind != due) {
    const bool has_verdict = after.kind == Kind::kAccepted || after.kind == Kind::kRejected;
    return {{has_verdict ? Harm::Kind::kChangesVerdict : Harm::Kind::kChangesBehaviour,
             "under rustc: " + describe(after)}};
  }
  Harms harms = changed_behaviour(*before, after, pairs);
  // A program may print something else each time.
  const bool is_erratic = !harms.empty() && before->exit_code == after.exit_code &&
                          rustc_.observe(*first, spec, action)->output != before->output;
  return is_erratic ? Harms() : harms;
}

bool Original::is_oracle_in_doubt(const Program& rewritten) {
  const Judgement after = judgement_of(rewritten);
  const auto is_stable = [](const Diagnostic& each) {
    const Rule* rule = find_rule(each.rule);
    return rule != nullptr && rule->spec() == "stable" && each.stage != Stage::kParse;
  };
  if (judgement_.verdict != Verdict::kAccept || after.verdict != Verdict::kReject ||
      !std::ranges::all_of(after.diagnostics, is_stable)) {
    return false;
  }
  const auto observed = rustc_.observe(rewritten, options_.spec, Request::Action::kBuild);
  return observed && observed->kind == Observation::Kind::kAccepted;
}

}  // namespace fieldspec
