#include "oracle/base/context.h"

#include <algorithm>
#include <set>
#include <tuple>

#include "oracle/base/source_map.h"

namespace fieldspec {
namespace {

// Sorts by place. An error that a macro or an instantiation repeats in one place counts once.
std::vector<Diagnostic> in_source_order(std::vector<Diagnostic> diagnostics) {
  const auto key = [](const Diagnostic& d) {
    return std::tie(d.file, d.line, d.column, d.rule, d.code, d.message);
  };
  std::ranges::sort(diagnostics, {}, key);
  const auto repeats = std::ranges::unique(diagnostics, {}, key);
  diagnostics.erase(repeats.begin(), repeats.end());
  return diagnostics;
}

// No feature changes which fields a literal needs, what type a value has, how a constant ends,
// or where a proposal allows its own syntax.
bool may_feature_lift(const Rule& rule, ErrorKind kind) {
  constexpr ErrorKind kCertain[] = {
      kAfterRest,          kMissingField,        kFieldWrittenTwice,
      kUnknownStructField, kUnknownVariantField, kPrivateField,
      kMismatchedTypes,    kEvaluationFailed,    kFeatureEnabledTwice};
  const bool is_proposals_own = kind == rule.error && kind != kBadFlow && rule.spec() != "stable";
  return !is_proposals_own && std::ranges::count(kCertain, kind) == 0;
}

}  // namespace

void unsupported(Span span, std::string construct) {
  throw Unsupported{span, std::move(construct)};
}

Context::Context(const SourceMap& sources, const Spec& spec, const Hooks& hooks,
                 std::vector<const Rule*> disabled)
    : sources_(&sources), hooks_(&hooks), disabled_(std::move(disabled)) {
  for (const Proposal* proposal : spec.proposals()) {
    for (const Rule* rule : proposal->rules) {
      if (rule->waives != nullptr) waivers_.push_back(rule);
    }
  }
}

bool Context::hold(const Rule& rule, Span span) {
  const auto known = std::ranges::find(uses_, &rule, &Use::rule);
  if (known != uses_.end() && known->held) return true;
  if (!sources_->in_std(span)) use_of(rule).held = true;
  return true;
}

bool Context::fail(const Rule& rule, Span span, ErrorKind kind, std::string message) {
  return fail(rule, Fault{span, kind, std::move(message)});
}

bool Context::fail(const Rule& rule, Fault fault) {
  if (sources_->in_std(fault.span)) {
    unsupported(fault.span, "a use of the standard library that its model cannot follow (" +
                                fault.message + ")");
  }
  const Rule& broken = claimant(rule, fault);
  if (is_waived(broken, fault.span)) return true;
  if (runs_unguarded_ && broken.guards_memory && is_disabled(broken)) return false;
  is_refused_ = true;
  if (!broken.keeps_meaning) ++fault_count_;
  if (is_disabled(broken)) return false;
  use_of(broken).broken = true;
  errors_.push_back(describe(&broken, std::move(fault)));
  if (may_feature_lift(broken, errors_.back().kind)) has_liftable_error_ = true;
  return false;
}

void Context::require_none(const Rule& rule, Span span, std::span<const Fault> faults) {
  if (faults.empty()) hold(rule, span);
  for (Fault fault : faults) {
    if (fault.construct.lo == 0) fault.construct = span;
    fail(rule, std::move(fault));
  }
}

void Context::require_of_expansion(const Rule& rule, Span call_site, const Rule& general,
                                   std::string help) {
  if (sources_->in_std(call_site)) return;
  use_of(rule);
  claims_.push_back({&rule, call_site, &general, std::move(help)});
}

bool Context::applies(const Rule& rule, Span span) {
  if (is_disabled(rule)) return sources_->in_std(span);
  return hold(rule, span);
}

bool Context::permit(const Rule& rule, Span span) {
  if (applies(rule, span)) return true;
  ++fault_count_;
  errors_.push_back(describe(&rule, {span, {}, "the rule that allows this is switched off"}));
  return false;
}

bool Context::leave_open(const Rule& rule, Span span, std::string question) {
  if (is_waived(rule, span)) return true;
  ++fault_count_;
  if (applies(rule, span)) questions_.push_back(describe(&rule, {span, {}, std::move(question)}));
  return false;
}

void Context::rest_on(const Rule& rule, Span span, Reliance reliance) {
  const std::pair reading(&rule, reliance);
  if (!sources_->in_std(span) && std::ranges::count(readings_, reading) == 0) {
    readings_.push_back(reading);
  }
}

bool Context::has_meaning() const { return fault_count_ == 0 && !gap_; }

Diagnostic Context::describe(const Rule* rule, Fault fault) const {
  const ErrorKind kind = fault.kind == kUncoded && rule != nullptr ? rule->error : fault.kind;
  Diagnostic diagnostic{.code = std::string(code_of(kind)),
                        .message = std::move(fault.message),
                        .stage = stage_,
                        .kind = kind};
  diagnostic.help = std::move(fault.help);
  if (rule != nullptr) diagnostic.rule = rule->id;
  const Span span = sources_->user_site(fault.span);
  const SourceFile* file = sources_->file_of(span);
  if (file == nullptr) return diagnostic;
  const Position from = SourceMap::position(*file, span.lo);
  const Position to = SourceMap::position(*file, std::max(span.lo, span.hi));
  diagnostic.file = file->name;
  diagnostic.line = diagnostic.construct_first_line = from.line;
  diagnostic.column = from.column;
  diagnostic.end_line = diagnostic.construct_last_line = to.line;
  diagnostic.end_column = to.column;
  if (const Span whole = sources_->user_site(fault.construct); sources_->file_of(whole) == file) {
    diagnostic.construct_first_line =
        std::min(from.line, SourceMap::position(*file, whole.lo).line);
    diagnostic.construct_last_line = std::max(to.line, SourceMap::position(*file, whole.hi).line);
  }
  for (SpanLabel& label : fault.labels) {
    const Span site = sources_->user_site(label.span);
    if (sources_->file_of(site) != file) continue;
    const Position start = SourceMap::position(*file, site.lo);
    const Position end = SourceMap::position(*file, std::max(site.lo, site.hi));
    diagnostic.labels.push_back(
        {start.line, start.column, end.line, end.column, std::move(label.message)});
  }
  return diagnostic;
}

// What keeps the program from having a verdict, if anything does.
std::optional<Diagnostic> Context::obstacle() const {
  const bool are_errors_certain = !are_errors_void_ && (features_.empty() || !has_liftable_error_);
  if (errors_.empty() ? !gap_ : are_errors_certain) return std::nullopt;
  if (features_.empty()) return gap_;
  std::string names;
  for (const auto& [span, name] : features_)
    names += fmt::format("{}`{}`", names.empty() ? "" : ", ", name);
  names = fmt::format("the unstable feature{} {}", features_.size() > 1 ? "s" : "", names);
  if (gap_) {
    Diagnostic gap = *gap_;
    gap.message += ", under " + names;
    return gap;
  }
  const Diagnostic& error = errors_.front();
  return describe(nullptr, {.span = features_.front().first,
                            .message = std::move(names),
                            .help = {fmt::format("with no such feature, {}:{} is an error: {}",
                                                 error.file, error.line, error.message)}});
}

Judgement Context::judgement() const {
  Judgement judgement{.verdict = Verdict::kAccept};
  if (const std::optional<Diagnostic> gap = obstacle()) {
    judgement = {Verdict::kUnsupported, {*gap}};
  } else if (!errors_.empty()) {
    judgement = {Verdict::kReject, in_source_order(errors_)};
  } else if (!questions_.empty()) {
    judgement = {Verdict::kUnspecified, in_source_order(questions_)};
  }
  for (const Use& use : uses_) {
    const bool held = use.held || std::ranges::any_of(claims_, [&](const Claim& claim) {
                        return claim.rule == use.rule && !claim.broken;
                      });
    judgement.rules.push_back({std::string(use.rule->id), held, use.broken});
  }
  std::ranges::sort(judgement.rules, {}, &RuleUse::rule);
  std::set<std::string_view> readings;
  for (const auto& [rule, reliance] : readings_) {
    if (reliance <= reached_) readings.insert(rule->id);
  }
  judgement.readings.assign(readings.begin(), readings.end());
  return judgement;
}

const Rule& Context::claimant(const Rule& general, Fault& fault) {
  for (Claim& claim : claims_) {
    if (claim.general != &general || claim.call_site != sources_->mark(fault.span.mark).call_site)
      continue;
    claim.broken = true;
    if (!claim.help.empty()) fault.help.push_back(claim.help);
    return *claim.rule;
  }
  return general;
}

void Context::record(Unsupported gap) {
  if (gap.is_undefined_behaviour && !undefined_) {
    undefined_ = describe(nullptr, {gap.span, {}, gap.construct});
  }
  if (gap_ && (are_errors_void_ || !gap.voids_errors)) return;
  are_errors_void_ = gap.voids_errors;
  gap_ = describe(
      nullptr,
      {.span = gap.span, .message = std::move(gap.construct), .help = std::move(gap.help)});
}

Context::Use& Context::use_of(const Rule& rule) {
  const auto known = std::ranges::find(uses_, &rule, &Use::rule);
  return known != uses_.end() ? *known : uses_.emplace_back(Use{&rule});
}

bool Context::is_disabled(const Rule& rule) const {
  return std::ranges::find(disabled_, &rule) != disabled_.end();
}

bool Context::is_waived(const Rule& rule, Span span) {
  return std::ranges::any_of(waivers_, [&](const Rule* waiver) {
    return waiver->waives == &rule && applies(*waiver, span);
  });
}

}  // namespace fieldspec
