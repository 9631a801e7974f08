// The list of proposals, and how they join.
#include "oracle/specs/proposals.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <utility>

#include "oracle/specs/hooks.h"
#include "oracle/text.h"

namespace fieldspec {
namespace {

constexpr std::array kProposals = {
    &kStable,
    &kRfc3681,
    &kRfc1806,
    &kDeriveManualDefault,
    &kRfc3683,
    &kGradualInit,
    &kRustcQuirks,
    &kFuturePrivateDefaults,
    &kFutureNonExhaustive,
    &kFutureEmptyRest,
    &kFutureUnderscore,
    &kFutureTupleDefaults,
    &kFutureInferredLiteral,
    &kFutureNonConst,
};

const Proposal& proposal_named(std::string_view name) {
  std::vector<std::string_view> names;
  for (const Proposal* proposal : kProposals) {
    if (proposal->name == name) return *proposal;
    names.push_back(proposal->name);
  }
  if (const auto near = closest_word(name, names)) {
    throw SpecError(fmt::format("unknown spec `{}`; did you mean `{}`?", name, *near));
  }
  throw SpecError(fmt::format("unknown spec `{}`; the specs are {}", name, fmt::join(names, ", ")));
}

void refuse_rivals(const std::vector<const Proposal*>& joined) {
  for (auto first = joined.begin(); first != joined.end(); ++first) {
    for (auto second = std::next(first); second != joined.end(); ++second) {
      if ((*first)->rivalry.empty() || (*first)->rivalry != (*second)->rivalry) continue;
      throw SpecError(fmt::format("`{}` and `{}` are rivals and cannot be joined: {}",
                                  (*first)->name, (*second)->name, (*first)->rivalry));
    }
  }
}

void require_bases(const std::vector<const Proposal*>& joined) {
  for (const Proposal* proposal : joined) {
    if (!proposal->is_future || std::ranges::count(joined, proposal->builds_on) > 0) continue;
    throw SpecError(fmt::format("`{0}` is a future possibility of `{1}`; join them as `{1}+{0}`",
                                proposal->name, proposal->builds_on->name));
  }
}

std::vector<const Rule*> rules_of(std::span<const Proposal* const> proposals) {
  std::vector<const Rule*> rules;
  for (const Proposal* proposal : proposals) {
    rules.insert(rules.end(), proposal->rules.begin(), proposal->rules.end());
  }
  return rules;
}

}  // namespace

std::span<const Proposal* const> all_proposals() { return kProposals; }

std::vector<const Rule*> all_rules() { return rules_of(kProposals); }

const Rule* find_rule(std::string_view id) {
  for (const Proposal* proposal : kProposals) {
    for (const Rule* rule : proposal->rules) {
      if (rule->id == id) return rule;
    }
  }
  return nullptr;
}

std::string_view to_string(Strength strength) {
  return strength == Strength::kRequired ? "required" : "proposed";
}

Refereeing refereeing_of(const Rule& rule) {
  const bool is_plain = rule.refereeing == Refereeing::kNone && rule.spec() == kStable.name;
  return is_plain ? Refereeing::kPlain : rule.refereeing;
}

Spec::Spec() : proposals_{&kStable, &kRfc3681} {}

Spec::Spec(std::vector<const Proposal*> proposals) : proposals_(std::move(proposals)) {}

Spec Spec::parse(std::string_view text) {
  std::vector<const Proposal*> named = {&kStable};
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t end = std::min(text.find('+', start), text.size());
    std::string_view name = text.substr(start, end - start);
    name.remove_prefix(std::min(name.find_first_not_of(' '), name.size()));
    name.remove_suffix(name.size() - (name.find_last_not_of(' ') + 1));
    const Proposal& proposal = proposal_named(name);
    named.push_back(&proposal);
    if (proposal.builds_on != nullptr && !proposal.is_future) named.push_back(proposal.builds_on);
    start = end + 1;
  }
  std::vector<const Proposal*> joined;
  for (const Proposal* proposal : kProposals) {
    if (std::ranges::find(named, proposal) != named.end()) joined.push_back(proposal);
  }
  refuse_rivals(joined);
  require_bases(joined);
  return Spec(std::move(joined));
}

std::string Spec::name() const {
  std::string name;
  for (const Proposal* proposal : std::span(proposals_).subspan(1)) {
    if (!name.empty()) name += '+';
    name += proposal->name;
  }
  return name.empty() ? std::string(kStable.name) : name;
}

bool Spec::includes(std::string_view proposal) const {
  return std::ranges::find(proposals_, proposal, &Proposal::name) != proposals_.end();
}

std::vector<const Rule*> Spec::rules() const { return rules_of(proposals_); }

Hooks hooks_of(const Spec& spec) {
  Hooks hooks{};
  for (const Proposal* proposal : spec.proposals()) proposal->amend(hooks);
  return hooks;
}

}  // namespace fieldspec
