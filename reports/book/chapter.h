// A spec as a chapter that can be read from top to bottom, and its two renderings.
#pragma once

#include <string>
#include <vector>

#include "oracle/program.h"
#include "oracle/rule.h"

namespace fieldspec::book {

// A case without its markup, and what the oracle says of just that text.
struct Example {
  std::string purpose;  // The case's opening sentence. Empty if it is not true of this spec.
  std::string spec;     // The spec that judged it, if that is not the chapter's.
  Program program;
  Judgement judgement;
  bool rustc_agrees = false;  // Whether the oracle predicts the same of current rustc.
};

// Where the oracle applies a rule.
struct Definition {
  std::string file;  // From the top of the project.
  std::string name;  // Of the function, or of the rule itself if its file has no function for it.
  std::string opening;  // The start of the line that defines the name.
};

struct Entry {
  const Rule* rule = nullptr;
  std::string statement = {};  // The rule's own, unless the join changes it.
  std::vector<const Rule*> changed_by = {};
  std::vector<const Rule*> replaces = {};
  std::vector<const Rule*> departures = {};  // The quirks that bear on it, if they are not joined.
  std::string text = {};  // What the proposal's text is called. Empty if there is none.
  std::string url = {};   // Of that text. See `Outline::url`.
  Definition definition = {};
  std::vector<Example> examples = {};
};

struct Topic {
  std::string title;
  std::vector<Entry> entries = {};
};

// In the notation of the Rust Reference.
struct Production {
  std::string name;
  std::string category;  // `items` or `expressions`.
  std::string text;
};

struct Chapter {
  std::string spec;                        // As `--spec` takes it.
  std::vector<const Proposal*> proposals;  // Those whose rules it gives.
  std::string title = {};
  std::vector<std::string> introduction = {};  // Paragraphs of Markdown.
  std::vector<Production> grammar = {};
  std::vector<Topic> topics = {};
};

// A page for docs/spec/, from where its links to the source lead.
std::string render_markdown(const Chapter& chapter);

// The same in the conventions of the Rust Reference, with examples that rustdoc can test.
std::string render_reference(const Chapter& chapter);

}  // namespace fieldspec::book
