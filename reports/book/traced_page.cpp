// The user's copy of a text as a page, with each passage's mark beside it. It needs no script.
#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <span>
#include <utility>

#include "reports/book/traced_text.h"
#include "reports/html/element.h"
#include "reports/scores.h"
#include "reports/text.h"

namespace fieldspec {

// Both are defined by the build, from the style sheets of html/ and of this folder.
std::span<const std::pair<std::string_view, std::string_view>> html_assets();
std::span<const std::pair<std::string_view, std::string_view>> book_assets();

namespace book {
namespace {

using html::Element;

// The page's own ids hold a colon, which no heading's anchor does.
std::string passage_id(std::size_t mark) { return fmt::format("passage:{}", mark + 1); }

std::string_view trouble_with(Mark::State state) {
  switch (state) {
    case Mark::State::kUntraced:
      return "Not traced";
    case Mark::State::kChanged:
      return "Changed since it was traced";
    default:
      return "Gone since it was traced";
  }
}

void add_page_head(Element head, std::string_view title) {
  head.add("meta").set("charset", "utf-8");
  head.add("meta").set("name", "viewport").set("content", "width=device-width, initial-scale=1");
  head.add("meta")
      .set("http-equiv", "Content-Security-Policy")
      .set("content", "default-src 'none'; style-src 'unsafe-inline'; img-src data:");
  head.add("link").set("rel", "icon").set("href", "data:,");
  head.add("title").text(title);
  for (const auto assets : {html_assets(), book_assets()}) {
    for (const auto& [path, text] : assets) {
      if (path.ends_with(".css")) head.add("style").source(text);
    }
  }
}

class TracedPage {
 public:
  TracedPage(const TracedText& traced, const Coverage& coverage)
      : traced_(traced), coverage_(coverage), tallies_(tally_by_rule(coverage.run)) {}

  void write(Element root) {
    const std::string title(traced_.proposal == nullptr ? traced_.file : traced_.proposal->title);
    add_page_head(root.add("head"), "fieldspec: " + title);
    Element body = root.add("body", "traced");
    add_header(body.add("header"), title);
    Element main = body.add("main");
    add_troubles(main);
    add_index(main);
    add_document(main.add("article"));
    add_cases(body);
  }

 private:
  void add_header(Element header, std::string_view title) const {
    const bool is_whole =
        traced_.count_traced().percent() == 100 && traced_.count_pinned(coverage_).percent() == 100;
    Element line = header.add("div", "title");
    line.add("h1").text(title);
    line.add("p", is_whole ? "verdict good" : "verdict bad").text(headline(traced_, coverage_));
    header.add("p", "facts")
        .prose(fmt::format(
            "This is your copy of the text, `{}`. Beside each passage are the rules of fieldspec "
            "that state what it demands, or the reason why it needs none. A test case pins a rule "
            "if a compiler that broke that rule alone would fail it; {} measured. {}",
            replace_all(traced_.file, "`", "'"),
            counted(coverage_.measured, "case") + (coverage_.measured == 1 ? " was" : " were"),
            coverage_.run.implementations.empty()
                ? "To see each tool's result, give `--results` the JSON record of a run."
                : "A tool's score for a rule counts the cases that it got right, of those in "
                  "which a breach of the rule would have shown."));
    for (const std::string& note : coverage_.run.notes) header.add("p", "note").prose(note);
  }

  void add_troubles(Element main) const {
    const PinCount count = traced_.count_traced();
    if (count.pinned == count.total) return;
    Element card = main.add("details", "card index").set("open", "");
    card.add("summary").text(counted(count.total - count.pinned, "passage") + " to trace");
    Element list = card.add("ul");
    for (std::size_t i = 0; i < traced_.marks.size(); ++i) {
      const Mark& mark = traced_.marks[i];
      if (mark.state == Mark::State::kTraced) continue;
      Element item = list.add("li");
      if (mark.state == Mark::State::kGone) {
        item.text("A passage");
      } else {
        item.add("a")
            .set("href", '#' + passage_id(i))
            .text(fmt::format("Line {}", traced_.text.passages[i].line));
      }
      item.text(fmt::format(", under \"{}\": {}.", mark.section, trouble_with(mark.state)));
      for (const Rule* rule : mark.rules) item.text(" ").add("code").text(rule->id);
    }
  }

  // Most of a proposal is argument, so the reader is led to the sections that demand something.
  void add_index(Element main) const {
    if (std::ranges::all_of(traced_.marks, [](const Mark& mark) { return mark.rules.empty(); })) {
      return;
    }
    Element card = main.add("details", "card index");
    card.add("summary").text("The sections that state rules");
    Element list = card.add("ul");
    const std::string* last = nullptr;
    for (std::size_t i = 0; i < traced_.text.passages.size(); ++i) {
      const Mark& mark = traced_.marks[i];
      if (mark.rules.empty() || (last != nullptr && *last == mark.section)) continue;
      last = &mark.section;
      list.add("li").add("a").set("href", '#' + passage_id(i)).text(mark.section);
    }
  }

  void add_document(Element article) {
    std::vector<Element> made;
    for (const TextNode& node : traced_.text.nodes) {
      Element parent = node.parent ? made[*node.parent] : article;
      if (node.kind == TextNode::Kind::kText) {
        made.push_back(parent.text(node.value));
      } else if (node.kind == TextNode::Kind::kPassage) {
        made.push_back(add_passage(parent, node.passage));
      } else {
        made.push_back(parent.add(node.value.c_str()));
        if (node.attribute != nullptr) made.back().set(node.attribute, node.attribute_value);
      }
    }
  }

  // Gives the element that takes the passage's own words.
  Element add_passage(Element parent, std::size_t index) {
    const Mark& mark = traced_.marks[index];
    const bool is_traced = mark.state == Mark::State::kTraced;
    const std::string_view kind = !is_traced ? "trouble" : mark.rules.empty() ? "plain" : "ruled";
    Element passage =
        parent.add("div", fmt::format("passage {}", kind)).set("id", passage_id(index));
    const Element words = passage.add("div", "words");
    Element margin = passage.add("aside");
    if (!is_traced) margin.add("p").add("span", "cell bad").text(trouble_with(mark.state));
    if (is_traced && mark.rules.empty()) {
      margin.add("p", "why")
          .prose(repeats_reason(index) ? "No rule, as above." : "No rule. " + mark.why);
    } else if (is_traced && !mark.why.empty()) {
      margin.add("p", "why").prose(mark.why);
    }
    for (const Rule* rule : mark.rules) add_rule(margin.add("div", "stated"), *rule);
    return words;
  }

  [[nodiscard]] bool repeats_reason(std::size_t index) const {
    if (index == 0) return false;
    const Mark& mark = traced_.marks[index];
    const Mark& before = traced_.marks[index - 1];
    return before.state == Mark::State::kTraced && before.rules.empty() &&
           before.section == mark.section && before.why == mark.why;
  }

  void add_rule(Element box, const Rule& rule) {
    Element name = box.add("p");
    name.add("code").text(rule.id);
    if (rule.strength == Strength::kProposed) name.text(" ").add("span", "tag").text("proposed");
    box.add("p").prose(rule.statement);
    const RuleCoverage* row = find_measured(coverage_, rule);
    if (row == nullptr) {
      box.add("p", "why").text("Its proposal was not measured.");
      return;
    }
    add_scores_of(box, rule);
    if (row->pinned_by.empty()) {
      box.add("p").add("span", "cell bad").text("No case pins it");
      return;
    }
    Element cases = box.add("details");
    cases.add("summary").text("Pinned by " + counted(row->pinned_by.size(), "case"));
    for (const std::string& id : row->pinned_by) {
      const std::size_t number = case_numbers_.emplace(id, case_numbers_.size()).first->second;
      cases.add("button").set("popovertarget", fmt::format("case:{}", number)).text(id);
    }
  }

  void add_scores_of(Element box, const Rule& rule) const {
    const std::vector<ImplementationRecord>& tools = coverage_.run.implementations;
    if (tools.empty()) return;
    const auto found = tallies_.find(std::string(rule.id));
    Element scores = box.add("p", "scores");
    std::string not_judged;
    for (std::size_t i = 0; i < tools.size(); ++i) {
      const Tally sum = found == tallies_.end() ? Tally{} : found->second[i];
      if (sum.judged() == 0) {
        not_judged += (not_judged.empty() ? "" : ", ") + tools[i].name;
        continue;
      }
      scores.add("span", sum.conforming() == sum.judged() ? "cell good" : "cell known")
          .text(fmt::format("{} {}/{}", tools[i].name, sum.conforming(), sum.judged()));
    }
    if (!not_judged.empty()) scores.add("span", "why").text(not_judged + ": not judged");
  }

  void add_cases(Element body) const {
    for (const CaseRecord& record : coverage_.run.cases) {
      const auto found = case_numbers_.find(record.id);
      if (found == case_numbers_.end()) continue;
      Element card = body.add("div", "card case");
      const std::string name = fmt::format("case:{}", found->second);
      card.set("id", name).set("popover", "");
      card.add("button").set("popovertarget", name).text("Close");
      card.add("h2").text(record.id);
      for (const SourceText& source : record.sources) card.add("pre").text(source.text);
      for (std::size_t i = 0; i < coverage_.run.implementations.size(); ++i) {
        const Result& result = record.results.at(i);
        if (result.outcome == Outcome::kSkipped) continue;
        card.add("span", result.outcome == Outcome::kPass ? "cell good" : "cell known")
            .text(fmt::format("{}: {}", coverage_.run.implementations[i].name,
                              fieldspec::to_string(result.outcome)));
      }
    }
  }

  const TracedText& traced_;
  const Coverage& coverage_;
  RuleTallies tallies_;
  std::map<std::string, std::size_t> case_numbers_;  // Of the cases that the page lists.
};

}  // namespace

std::string render_html(const TracedText& traced, const Coverage& coverage) {
  pugi::xml_document page;
  TracedPage(traced, coverage).write(Element(page).add("html").set("lang", "en"));
  return html::serialise(page);
}

}  // namespace book
}  // namespace fieldspec
