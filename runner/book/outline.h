// What a chapter needs beside the rules. Each proposal has a file of it in chapters/.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "oracle/rule.h"
#include "reports/book/chapter.h"

namespace fieldspec::book {

struct Outline {
  struct Heading {
    std::string title;               // Topics of joined proposals that share a title are one topic.
    std::vector<std::string> rules;  // Ids, or their first parts, such as `rfc3681.rest`.
  };

  // Where both rules are in a spec, `by` changes `rule`.
  struct Change {
    const Rule* rule = nullptr;
    const Rule* by = nullptr;
    std::optional<std::string> statement = {};  // What is left of `rule`. Absent if nothing is.
  };

  std::string text = {};  // As a sentence would begin: "RFC 3681", "The draft".
  std::string url = {};   // Of the text. If it ends in `#`, a section's anchor is added.
  std::vector<std::string> introduction = {};
  std::vector<Production> grammar = {};
  std::vector<Heading> topics = {};
  std::vector<Change> changes = {};  // With one for each rule that another waives.
};

// A proposal with no file has its sections for topics.
Outline outline_of(const Proposal& proposal);

}  // namespace fieldspec::book
