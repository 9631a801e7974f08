#include "runner/book/outline.h"

#include <fmt/format.h>

#include <algorithm>

#include "reports/coverage.h"
#include "reports/text.h"
#include "runner/book/assets.h"
#include "runner/cases/annotations.h"
#include "runner/system/toml_table.h"

namespace fieldspec::book {
namespace {

constexpr int kOutlineFormat = 1;

const Rule* named_rule(const TomlTable& table, std::string_view key) {
  const std::string id = table.required_text(key);
  const Rule* rule = find_rule(id);
  if (rule == nullptr) table.refuse(key, unknown_rule(id));
  return rule;
}

Outline read_outline(const TomlTable& top) {
  top.allow_only({"format", "text", "url", "introduction", "production", "topic", "change"});
  Outline outline{.text = top.text("text").value_or(""), .url = top.text("url").value_or("")};
  for (const std::string& text : top.texts("introduction")) {
    outline.introduction.push_back(replace_all(trim(text), "\n", " "));
  }
  for (const TomlTable& table : top.tables("production")) {
    table.allow_only({"name", "category", "text"});
    outline.grammar.push_back({table.required_text("name"),
                               table.choice("category", {"items", "expressions"}),
                               table.required_text("text")});
  }
  for (const TomlTable& table : top.tables("topic")) {
    table.allow_only({"title", "rules"});
    outline.topics.push_back({table.required_text("title"), table.texts("rules")});
  }
  for (const TomlTable& table : top.tables("change")) {
    table.allow_only({"rule", "by", "statement"});
    outline.changes.push_back(
        {named_rule(table, "rule"), named_rule(table, "by"), table.text("statement")});
  }
  return outline;
}

}  // namespace

Outline outline_of(const Proposal& proposal) {
  const std::string path = fmt::format("book/chapters/{}.toml", proposal.name);
  Outline outline;
  for (const auto& [name, text] : chapter_files()) {
    if (name == path) outline = read_outline(TomlTable::parse(text, path, kOutlineFormat));
  }
  // These take any rule that the file's topics do not.
  for (const Section& section : proposal.sections) {
    Outline::Heading& topic = outline.topics.emplace_back();
    topic.title = section.heading;
    for (const Rule* rule : rules_in(proposal, section)) topic.rules.emplace_back(rule->id);
  }
  for (const Rule* rule : proposal.rules) {
    const auto is_given = [&](const Outline::Change& change) {
      return change.rule == rule->waives && change.by == rule;
    };
    if (rule->waives != nullptr && std::ranges::none_of(outline.changes, is_given)) {
      outline.changes.push_back({rule->waives, rule});
    }
  }
  return outline;
}

}  // namespace fieldspec::book
