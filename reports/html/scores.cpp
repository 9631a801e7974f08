// The cards at the top of the HTML report: one for each implementation, and for each proposal's
// coverage.
#include <fmt/format.h>

#include <initializer_list>

#include "reports/html/parts.h"
#include "reports/summary.h"

namespace fieldspec::html {
namespace {

struct Share {
  std::string_view tone;
  int count;
  std::string_view label;
};

void add_figure(Element card, int part, int whole, std::string_view noun) {
  Element figure = card.add("p", "figure");
  // Rounded down, so that only all of them make 100%.
  figure.add("strong").text(whole == 0 ? "–" : fmt::format("{}%", 100LL * part / whole));
  figure.text(fmt::format(" {} of {} {}", part, whole, noun));
}

void add_shares(Element card, std::initializer_list<Share> shares) {
  Element bar = card.add("div", "bar").set("aria-hidden", "true");
  Element legend = card.add("ul", "legend");
  for (const auto& [tone, count, label] : shares) {
    if (count == 0) continue;
    if (tone != "skipped") bar.add("span", tone).set("style", fmt::format("flex-grow:{}", count));
    legend.add("li", tone).text(fmt::format("{} {}", count, label));
  }
}

void add_implementation_card(Element card, const RunRecord& run, std::size_t index) {
  const ImplementationRecord& implementation = run.implementations[index];
  const Tally sum = tally(run, index);
  card.add("h2").text(implementation.name);
  card.add("p", "facts")
      .set("title", implementation.banner)
      .text(fmt::format("{}{}depth: {}", implementation.version,
                        implementation.version.empty() ? "" : " · ",
                        to_string(implementation.depth)));
  add_figure(card, sum.conforming(), sum.judged(), "conform");
  add_shares(card, {{"good", sum.passed, "passed"},
                    {"known", sum.known, "known"},
                    {"bad", sum.failed, "new"},
                    {"bad", sum.changed, "changed"},
                    {"bad", sum.fixed, "fixed but listed"},
                    {"bad", sum.errors, "bad cases"},
                    {"skipped", sum.skipped, "skipped"}});
  const Breakdown parts = breakdown(run, index);
  Element list = card.add("ul", "parts");
  if (parts.valid.judged > 0) list.add("li").text("valid programs " + parts.valid.text());
  if (parts.invalid.judged > 0) list.add("li").text("invalid programs " + parts.invalid.text());
  for (const std::string& phrase : scored_apart(parts)) list.add("li").text(phrase);
}

void add_coverage_card(Element card, const Proposal& proposal, PinCount count) {
  const int pinned = static_cast<int>(count.pinned);
  const int total = static_cast<int>(count.total);
  card.add("h2").text(proposal.name);
  add_figure(card, pinned, total, "rules");
  add_shares(card, {{"good", pinned, "pinned"}, {"bad", total - pinned, "not pinned"}});
}

}  // namespace

void add_scores(Element parent, const Subject& subject) {
  if (subject.coverage != nullptr) {
    Element cards = parent.add("div", "cards");
    for (const Proposal* proposal : subject.proposals) {
      add_coverage_card(cards.add("section", "card"), *proposal,
                        subject.coverage->count(*proposal));
    }
  }
  const RunRecord& run = *subject.run;
  if (run.implementations.empty()) return;
  Element cards = parent.add("div", "cards");
  for (std::size_t i = 0; i < run.implementations.size(); ++i) {
    add_implementation_card(cards.add("section", "card"), run, i);
  }
}

}  // namespace fieldspec::html
