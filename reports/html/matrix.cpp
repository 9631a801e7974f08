// The matrix of rules by implementations, by proposal and section, and the proposals' questions.
#include <fmt/format.h>

#include <algorithm>

#include "reports/html/parts.h"
#include "reports/summary.h"
#include "reports/text.h"

namespace fieldspec::html {
namespace {

constexpr std::size_t kCoverageColumns = 3;

// Stable Rust is the ground, and the reader has come for what stands on it.
std::vector<const Proposal*> in_reading_order(std::vector<const Proposal*> proposals) {
  if (!proposals.empty() && proposals.front() == all_proposals().front()) {
    std::rotate(proposals.begin(), proposals.begin() + 1, proposals.end());
  }
  return proposals;
}

Element add_proposal(Element parent, const Proposal& proposal) {
  Element section = parent.add("section", "group");
  Element heading = section.add("h2").prose(proposal.title).text(" ");
  heading.add("code", "tag").text(proposal.name);
  return section;
}

class Matrix {
 public:
  explicit Matrix(const Subject& subject)
      : coverage_(subject.coverage),
        implementations_(&subject.run->implementations),
        tallies_(tally_by_rule(*subject.run)) {}

  void add_table(Element parent, const Proposal& proposal) const {
    Element table = parent.add("div", "scroll").add("table", "matrix");
    Element head = table.add("thead").add("tr");
    const auto add_column = [&](std::string_view name) {
      head.add("th").set("scope", "col").text(name);
    };
    add_column("Rule");
    if (coverage_ != nullptr) {
      for (const char* name : {"Holds", "Broken", "Pinned"}) add_column(name);
    }
    for (const ImplementationRecord& column : *implementations_) add_column(column.name);
    for (const Section& section : proposal.sections) add_section(table, proposal, section);
  }

 private:
  void add_section(Element table, const Proposal& proposal, const Section& section) const {
    const std::vector<const Rule*> rules = rules_in(proposal, section);
    const std::size_t width =
        1 + implementations_->size() + (coverage_ != nullptr ? kCoverageColumns : 0);
    Element rows = table.add("tbody", rules.empty() ? "ruleless" : "group");
    Element heading = rows.add("tr", "section").add("th").set("scope", "rowgroup");
    heading.set("colspan", std::to_string(width)).prose(section.heading);
    if (rules.empty()) heading.add("span", "remark").text(" No rule. ").prose(section.remark);
    for (const Rule* rule : rules) add_rule(rows.add("tr", "entry"), *rule);
  }

  void add_rule(Element row, const Rule& rule) const {
    row.set("data-rule", rule.id);
    Element name = row.add("th").set("scope", "row");
    name.add("a", "id").set("href", rule_link(rule.id)).text(rule.id);
    if (!rule.code.empty()) name.text(" ").add("span", "tag").text(rule.code);
    if (rule.strength == Strength::kProposed) name.text(" ").add("span", "tag").text("proposed");
    if (coverage_ != nullptr && has_referee(rule))
      name.text(" ").add("span", "tag").text("refereed");
    name.add("p").prose(rule.statement);
    if (coverage_ != nullptr) add_coverage(row, coverage_->of(rule));
    const auto found = tallies_.find(std::string(rule.id));
    for (std::size_t i = 0; i < implementations_->size(); ++i) {
      add_score(row.add("td"), rule, (*implementations_)[i].name,
                found == tallies_.end() ? Tally{} : found->second[i]);
    }
  }

  static void add_coverage(Element row, const RuleCoverage& cases) {
    const auto add_count = [&](std::string_view list, std::size_t count, std::string_view classes) {
      row.add("td")
          .set("data-column", list)
          .add("a", classes)
          .set("href", rule_link(cases.rule->id, list))
          .text(std::to_string(count));
    };
    add_count("holds", cases.holds_in.size(), "cell");
    add_count("broken", cases.broken_in.size(), "cell");
    add_count("pinned", cases.pinned_by.size(), cases.pinned_by.empty() ? "cell bad" : "cell good");
  }

  static void add_score(Element cell, const Rule& rule, const std::string& name, const Tally& sum) {
    cell.set("data-column", name);
    if (sum.judged() == 0) {
      cell.add("span", "cell skipped")
          .set("role", "img")
          .set("aria-label", "not judged")
          .set("title", "not judged");
      return;
    }
    const char* departing = sum.known > 0 ? "cell known" : "cell good";
    cell.add("a", sum.against_gate() > 0 ? "cell bad" : departing)
        .set("href", rule_link(rule.id, "impl:" + name))
        .set("title", fmt::format("{}: {} of {} conform, {} known, {} against the gate", name,
                                  sum.conforming(), sum.judged(), sum.known, sum.against_gate()))
        .text(fmt::format("{}/{}", sum.conforming(), sum.judged()));
  }

  const Coverage* coverage_;
  const std::vector<ImplementationRecord>* implementations_;
  RuleTallies tallies_;
};

void add_question(Element card, const Question& question) {
  card.set("data-rule", question.rule->id);
  Element origin = card.add("p", "facts");
  origin.add("span", "tag").text(question.kind == Question::Kind::kOpen ? "open" : "contradiction");
  origin.text(" ").prose(question.section);
  card.add("h3").prose(question.question);
  card.add("p").text("Our reading: ").prose(question.reading);
  card.add("p")
      .text("Cases: ")
      .add("a", "id")
      .set("href", rule_link(question.rule->id))
      .text(question.rule->id);
}

std::string percent_encoded(std::string_view text) {
  std::string encoded;
  for (const char c : text) {
    const bool is_plain =
        (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '.' || c == '-' || c == ':';
    encoded += is_plain ? std::string(1, c) : fmt::format("%{:02X}", static_cast<unsigned char>(c));
  }
  return encoded;
}

}  // namespace

std::string rule_link(std::string_view rule, std::string_view list) {
  return fmt::format("#rule={}{}{}", rule, list.empty() ? "" : "&list=", percent_encoded(list));
}

std::string case_link(std::string_view id) { return "#case=" + percent_encoded(printable(id)); }

void add_matrix(Element parent, const Subject& subject) {
  if (!subject.run->implementations.empty()) {
    Element key = parent.add("ul", "legend");
    key.add("li", "good").text("conforms in every case that would show a breach");
    key.add("li", "known").text("known departures");
    key.add("li", "bad").text("against the gate");
    key.add("li", "skipped").text("not judged");
  }
  const Matrix matrix(subject);
  for (const Proposal* proposal : in_reading_order(subject.proposals)) {
    matrix.add_table(add_proposal(parent, *proposal), *proposal);
  }
}

void add_questions(Element parent, const Subject& subject) {
  for (const Proposal* proposal : in_reading_order(subject.proposals)) {
    if (proposal->questions.empty()) continue;
    Element cards = add_proposal(parent, *proposal).add("div", "questions");
    for (const Question& question : proposal->questions) {
      add_question(cards.add("article", "card entry"), question);
    }
  }
}

}  // namespace fieldspec::html
