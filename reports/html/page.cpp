// The frame of the HTML report.
#include <fmt/format.h>

#include <set>
#include <span>
#include <utility>

#include "reports/html.h"
#include "reports/html/parts.h"
#include "reports/summary.h"
#include "reports/text.h"

namespace fieldspec {

// Defined by the build, from the style sheets and scripts of this folder.
std::span<const std::pair<std::string_view, std::string_view>> html_assets();

namespace html {
namespace {

struct Heading {
  std::string_view title;
  bool is_good;
  std::string verdict;
  std::string facts;
};

std::string assets_ending(std::string_view extension) {
  std::string joined;
  for (const auto& [path, text] : html_assets()) {
    if (path.ends_with(extension)) joined += text;
  }
  return joined;
}

void add_head(Element head, const Heading& heading) {
  head.add("meta").set("charset", "utf-8");
  head.add("meta").set("name", "viewport").set("content", "width=device-width, initial-scale=1");
  head.add("meta")
      .set("http-equiv", "Content-Security-Policy")
      .set("content",
           "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; "
           "img-src data:");
  head.add("link").set("rel", "icon").set("href", "data:,");
  head.add("title").text(fmt::format("fieldspec: {}", heading.verdict));
  head.add("style").source(assets_ending(".css"));
}

void add_banner(Element banner, const Subject& subject, const Heading& heading) {
  Element line = banner.add("div", "title");
  Element title = line.add("h1");
  title.add("span", "brand").text("fieldspec ");
  title.text(heading.title);
  line.add("p", heading.is_good ? "verdict good" : "verdict bad").text(heading.verdict);
  line.add("button").set("id", "theme").set("type", "button").text("Light / dark");
  banner.add("p", "facts").text(heading.facts);
  for (const std::string& note : all_notes(*subject.run)) banner.add("p", "note").prose(note);
  if (!subject.run->error.empty()) banner.add("p", "note").text(subject.run->error);
  add_scores(banner, subject);
}

bool has_departures(const Subject& subject) {
  const Tally sum = tally(*subject.run);
  return subject.coverage == nullptr && sum.known + sum.against_gate() > 0;
}

void add_toolbar(Element bar, const Subject& subject) {
  Element views = bar.add("nav").set("aria-label", "Views");
  if (has_departures(subject))
    views.add("a").set("href", "#view=departures").set("data-view", "departures").text("Failures");
  views.add("a").set("href", "#view=rules").set("data-view", "rules").text("Rules");
  views.add("a").set("href", "#view=cases").set("data-view", "cases").text("Cases");
  views.add("a").set("href", "#view=questions").set("data-view", "questions").text("Questions");
  bar.add("input")
      .set("id", "search")
      .set("type", "search")
      .set("placeholder", "Search rules, cases, error codes  ( / )")
      .set("aria-label", "Search");
  const auto add_filter = [&](std::string_view id, std::string_view text) {
    Element label = bar.add("label");
    label.add("input").set("id", id).set("type", "checkbox");
    label.text(text);
  };
  if (!subject.run->implementations.empty()) add_filter("disagreements", "Disagreements");
  if (subject.coverage != nullptr) add_filter("unpinned", "Not pinned");
  add_filter("all-sections", "Sections with no rule");
}

void add_body(Element body, const Subject& subject, const Heading& heading) {
  add_banner(body.add("header"), subject, heading);
  add_toolbar(body.add("div", "toolbar"), subject);
  Element main = body.add("main");
  main.add("noscript").add("p", "note").text("Search and the cases need JavaScript.");
  main.add("p", "facts").set("id", "shown").set("role", "status");
  if (has_departures(subject))
    add_departures(main.add("div", "view").set("id", "departures"), subject);
  add_matrix(main.add("div", "view").set("id", "rules"), subject);
  main.add("div", "view").set("id", "cases");
  add_questions(main.add("div", "view").set("id", "questions"), subject);
  body.add("dialog").set("id", "panel").set("aria-labelledby", "panel-title");
  body.add("div").set("id", "data").set("hidden", "").text(case_data(subject));
  body.add("script").set("type", "module").source(assets_ending(".js"));
}

std::string render_page(const Subject& subject, const Heading& heading) {
  pugi::xml_document page;
  Element root = Element(page).add("html").set("lang", "en");
  add_head(root.add("head"), heading);
  add_body(root.add("body"), subject, heading);
  return serialise(page);
}

// Those with a rule that some judged case of the run is about.
std::vector<const Proposal*> proposals_of(const RunRecord& run) {
  std::set<std::string_view> names;
  for (const CaseRecord& record : run.cases) {
    if (is_skipped_by_all(record)) continue;
    for (const std::string_view rule : record.subjects)
      names.insert(rule.substr(0, rule.find('.')));
  }
  std::vector<const Proposal*> proposals;
  for (const Proposal* proposal : all_proposals()) {
    if (names.contains(proposal->name)) proposals.push_back(proposal);
  }
  return proposals;
}

Heading heading_of(const RunRecord& run) {
  Heading heading{
      "conformance", gate_holds(run), gate_holds(run) ? "The gate holds" : "The gate fails",
      fmt::format("{} · {} · {} from the cache · {:.1f} s", counted(run.cases.size(), "case"),
                  counted(run.implementations.size(), "implementation"),
                  counted(static_cast<std::size_t>(count_cached(run)), "result"), run.seconds)};
  if (!run.complete) heading.verdict = "Incomplete: the run was interrupted";
  if (!run.error.empty()) heading.verdict = "The job could not be done";
  if (!run.started.empty()) heading.facts += " · " + run.started;
  if (run.shard.count > 1) {
    heading.facts += fmt::format(" · shard {}/{}", run.shard.index, run.shard.count);
  }
  return heading;
}

Heading heading_of(const Coverage& coverage) {
  const auto [pinned, total] = coverage.count();
  std::string facts = fmt::format("Measured over {}", counted(coverage.measured, "case"));
  if (!coverage.left_out.empty())
    facts += fmt::format(", with {} left out", coverage.left_out.size());
  return {"coverage", pinned == total, headline(coverage),
          facts + ". A case pins a rule if a compiler that broke that rule alone would fail it."};
}

}  // namespace
}  // namespace html

std::string render_html(const RunRecord& run) {
  return html::render_page({&run, nullptr, html::proposals_of(run)}, html::heading_of(run));
}

std::string render_html(const Coverage& coverage) {
  return html::render_page({&coverage.run, &coverage, coverage.proposals},
                           html::heading_of(coverage));
}

}  // namespace fieldspec
