// Joins the outlines of a spec's proposals, as the oracle joins their rules.
#include "runner/book/chapter.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <span>
#include <utility>

#include "oracle/base/large_stack.h"
#include "runner/book/definitions.h"
#include "runner/book/examples.h"
#include "runner/book/outline.h"

namespace fieldspec::book {
namespace {

bool is_selected_by(std::string_view selector, std::string_view id) {
  return id.starts_with(selector) && (id.size() == selector.size() || id[selector.size()] == '.');
}

class ChapterMaker {
 public:
  ChapterMaker(const Spec& spec, std::vector<const Proposal*> shown)
      : spec_(spec), chapter_{spec.name(), std::move(shown)} {
    for (const Proposal* proposal : all_proposals()) {
      const std::vector<Outline::Change> own = outline_of(*proposal).changes;
      changes_.insert(changes_.end(), own.begin(), own.end());
    }
  }

  Chapter make() {
    std::vector<std::string_view> titles;
    for (const Proposal* proposal : chapter_.proposals) {
      titles.push_back(proposal->title);
      add(*proposal, outline_of(*proposal));
    }
    chapter_.title = titles.front();
    if (titles.size() > 1) {
      chapter_.title +=
          fmt::format(", joined with \"{}\"", fmt::join(std::span(titles).subspan(1), "\" and \""));
    }
    ExampleFinder finder(spec_);
    for (Topic& topic : chapter_.topics) {
      std::erase_if(topic.entries, [&](const Entry& entry) { return is_replaced(*entry.rule); });
      for (Entry& entry : topic.entries) entry.examples = finder.examples_of(*entry.rule);
    }
    std::erase_if(chapter_.topics, [](const Topic& topic) { return topic.entries.empty(); });
    return std::move(chapter_);
  }

 private:
  void add(const Proposal& proposal, const Outline& outline) {
    chapter_.introduction.insert(chapter_.introduction.end(), outline.introduction.begin(),
                                 outline.introduction.end());
    for (const Production& production : outline.grammar) {
      const auto found = std::ranges::find(chapter_.grammar, production.name, &Production::name);
      (found == chapter_.grammar.end() ? chapter_.grammar.emplace_back() : *found) = production;
    }
    const Outline source = proposal.is_future ? outline_of(*proposal.builds_on) : outline;
    std::vector<const Rule*> left(proposal.rules.begin(), proposal.rules.end());
    for (const Outline::Heading& heading : outline.topics) {
      for (const std::string& selector : heading.rules) {
        for (const Rule*& rule : left) {
          if (rule == nullptr || !is_selected_by(selector, rule->id)) continue;
          place(entry_for(*std::exchange(rule, nullptr), source), heading.title);
        }
      }
    }
  }

  [[nodiscard]] bool is_joined(const Rule& rule) const { return spec_.includes(rule.spec()); }

  [[nodiscard]] bool is_replaced(const Rule& rule) const {
    return std::ranges::any_of(changes_, [&](const Outline::Change& change) {
      return change.rule == &rule && is_joined(*change.by) && !change.statement;
    });
  }

  [[nodiscard]] Entry entry_for(const Rule& rule, const Outline& source) const {
    Entry entry{.rule = &rule,
                .statement = std::string(rule.statement),
                .text = source.text,
                .url = source.url,
                .definition = definition_of(rule)};
    for (const Outline::Change& change : changes_) {
      if (change.by == &rule && is_joined(*change.rule) && !change.statement) {
        entry.replaces.push_back(change.rule);
      }
      if (change.rule != &rule) continue;
      if (!is_joined(*change.by)) {
        if (change.by->spec() == "rustc-quirks") entry.departures.push_back(change.by);
      } else if (change.statement && !is_replaced(*change.by)) {
        entry.statement = *change.statement;
        entry.changed_by.push_back(change.by);
      }
    }
    return entry;
  }

  // A rule that changes another stands just after it. Any other goes at the end of its topic.
  void place(Entry entry, const std::string& title) {
    const auto is_changed = [&](const Entry& other) {
      return std::ranges::any_of(changes_, [&](const Outline::Change& change) {
        return change.by == entry.rule && change.rule == other.rule;
      });
    };
    for (Topic& topic : chapter_.topics) {
      const auto changed = std::ranges::find_if(topic.entries, is_changed);
      if (changed == topic.entries.end()) continue;
      topic.entries.insert(std::next(changed), std::move(entry));
      return;
    }
    const auto found = std::ranges::find(chapter_.topics, title, &Topic::title);
    Topic& topic =
        found == chapter_.topics.end() ? chapter_.topics.emplace_back(Topic{title}) : *found;
    topic.entries.push_back(std::move(entry));
  }

  Spec spec_;
  Chapter chapter_;
  std::vector<Outline::Change> changes_;  // Of every proposal, joined or not.
};

}  // namespace

Chapter make_chapter(std::string_view spec) {
  const auto named = std::ranges::find(all_proposals(), spec, &Proposal::name);
  const bool is_future = named != all_proposals().end() && (*named)->is_future;
  const Spec joined = Spec::parse(is_future ? fmt::format("{}+{}", (*named)->builds_on->name, spec)
                                            : std::string(spec));
  std::vector<const Proposal*> shown = is_future ? std::vector{*named} : joined.proposals();
  if (shown.size() > 1) shown.erase(shown.begin());
  Chapter chapter;
  run_on_large_stack([&] { chapter = ChapterMaker(joined, shown).make(); });
  return chapter;
}

}  // namespace fieldspec::book
