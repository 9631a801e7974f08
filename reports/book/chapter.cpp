// What the two forms of a chapter say of each rule, and how each form sets it out.
#include "reports/book/chapter.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>

#include "reports/book/proposal_text.h"
#include "reports/judgement.h"
#include "reports/markdown_writer.h"
#include "reports/reference_id.h"
#include "reports/text.h"

namespace fieldspec::book {
namespace {

using markdown::prose;

std::string paragraph(std::string_view text) { return fmt::format("{}\n\n", text); }

std::string fenced(std::string_view info, std::string_view text) {
  return fmt::format("```{}\n{}\n```\n\n", info, trim(text));
}

std::string issue_link(std::string_view issue) {
  return fmt::format("[{}](https://github.com/{})", issue, replace_all(issue, "#", "/issues/"));
}

// " It was seen on rustc 1.85 and 1.95, and is reported as …", or nothing for a rule of a text.
std::string sightings(const Rule& quirk) {
  std::vector<std::string_view> versions = split_words(quirk.seen_on);
  if (versions.empty()) return {};
  const std::string_view last = versions.back();
  versions.pop_back();
  return fmt::format("This was seen on rustc {}{}{}{}.", fmt::join(versions, ", "),
                     versions.empty() ? "" : " and ", last,
                     quirk.issue.empty() ? "" : ", and is reported as " + issue_link(quirk.issue));
}

std::string rule_names(const std::vector<const Rule*>& rules) {
  std::vector<std::string> names;
  for (const Rule* rule : rules) names.push_back(markdown::code(rule->id));
  return fmt::format("{}", fmt::join(names, " and "));
}

std::string section_link(const Entry& entry, std::string_view section) {
  std::string name = fmt::format("*{}*", prose(section));
  if (entry.url.empty()) return name;
  return fmt::format("[{}]({}{})", name, entry.url,
                     entry.url.ends_with('#') ? heading_anchor(section) : "");
}

// What a reader must know beside the statement, as paragraphs.
std::vector<std::string> notes_on(const Chapter& chapter, const Entry& entry) {
  const Rule& rule = *entry.rule;
  std::vector<std::string> notes;
  if (rule.strength == Strength::kProposed) {
    notes.emplace_back("This rule is only *proposed*: no normative section of the text states it.");
  }
  if (!entry.replaces.empty()) notes.push_back("This replaces " + rule_names(entry.replaces) + '.');
  if (!rule.seen_on.empty()) notes.push_back(sightings(rule));
  if (!entry.changed_by.empty()) {
    notes.push_back("This is the rule as changed by " + rule_names(entry.changed_by) + '.');
    return notes;
  }
  if (!rule.note.empty()) notes.push_back(prose(rule.note));
  const Proposal& own = **std::ranges::find(chapter.proposals, rule.spec(), &Proposal::name);
  for (const Question& question : own.questions) {
    if (question.rule != &rule) continue;
    notes.push_back(fmt::format(
        "**{}** under {}. {} **Our reading:** {}",
        question.kind == Question::Kind::kOpen ? "The text leaves a question open"
                                               : "The text is at odds with itself",
        section_link(entry, question.section), prose(question.question), prose(question.reading)));
  }
  return notes;
}

std::vector<std::string> warnings_on(const Entry& entry) {
  std::vector<std::string> warnings;
  for (const Rule* quirk : entry.departures) {
    warnings.push_back(std::string(
        trim(fmt::format("**In rustc:** {} {}", prose(quirk->statement), sightings(*quirk)))));
  }
  return warnings;
}

std::string block_quote(std::string_view opening, const std::vector<std::string>& paragraphs) {
  if (paragraphs.empty()) return {};
  return fmt::format("{}> {}\n\n", opening, fmt::join(paragraphs, "\n>\n> "));
}

std::string caption(const Example& example) {
  const Verdict verdict = example.judgement.verdict;
  std::string label = verdict == Verdict::kAccept   ? "Valid"
                      : verdict == Verdict::kReject ? "Invalid"
                                                    : "Left open";
  if (!example.spec.empty()) label += " under " + markdown::code(example.spec);
  if (const Edition edition = example.program.root.edition; edition != Edition::k2021) {
    label += fmt::format(" in the {} edition", static_cast<int>(edition));
  }
  return paragraph(trim(fmt::format("*{}.* {}", label, prose(example.purpose))));
}

// The program's text, after that of each crate that it uses.
std::string with_crates(const Program& program, std::string_view root) {
  std::string text;
  for (const CrateSource& crate : program.dependencies) {
    text += fmt::format("// The crate `{}`:\n{}\n\n", crate.name, trim(crate.text));
  }
  return fmt::format("{}{}{}", text, text.empty() ? "" : "// The program:\n", root);
}

std::string what_it_prints(const Judgement& judgement) {
  const int code = judgement.exit_code.value_or(0);
  const std::string ending = code == 0 ? "" : fmt::format("ends with exit code {}", code);
  if (judgement.output.value_or("").empty()) {
    return ending.empty() ? "" : paragraph("It " + ending + '.');
  }
  return paragraph(ending.empty() ? "It prints:" : "It " + ending + ", and prints:") +
         markdown::code_block(*judgement.output);
}

std::string source_of(const Entry& entry) {
  if (entry.text.empty()) return {};
  return fmt::format("{} has this under {}. ", entry.text,
                     section_link(entry, entry.rule->section));
}

// The page for docs/spec/

std::string page_example(const Example& example) {
  std::string errors;
  for (Diagnostic diagnostic : example.judgement.diagnostics) {
    diagnostic.rule.clear();  // The rule stands just above.
    errors += render_diagnostic(diagnostic, example.judgement.verdict, example.program, {}) + '\n';
  }
  return caption(example) +
         fenced("rust", with_crates(example.program, example.program.root.text)) +
         (errors.empty() ? what_it_prints(example.judgement) : markdown::code_block(errors));
}

// A text fragment finds the definition by its words, so the link outlasts any change of lines.
std::string definition_link(const Definition& definition) {
  std::string words;
  for (const char letter : definition.opening) {
    const bool is_plain = std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_';
    words += is_plain ? std::string(1, letter) : fmt::format("%{:02X}", letter);
  }
  return fmt::format("[`{}`](../../{}#:~:text={})", definition.name, definition.file, words);
}

std::string page_entry(const Chapter& chapter, const Entry& entry) {
  std::string text = fmt::format("### `{}`\n\n**{}**\n\n", entry.rule->id, prose(entry.statement));
  for (const std::string& note : notes_on(chapter, entry)) text += paragraph(note);
  text += block_quote("", warnings_on(entry));
  for (const Example& example : entry.examples) text += page_example(example);
  return text + fmt::format("{}The oracle has it in {}.\n\n", source_of(entry),
                            definition_link(entry.definition));
}

std::string contents(const Chapter& chapter) {
  std::string text = chapter.grammar.empty() ? "" : "- [Grammar](#grammar)\n";
  for (const Topic& topic : chapter.topics) {
    text += fmt::format("- [{}](#{}), {}\n", prose(topic.title), heading_anchor(topic.title),
                        counted(topic.entries.size(), "rule"));
  }
  return text + '\n';
}

std::string productions(const Chapter& chapter, std::string_view category = {}) {
  std::string text;
  for (const Production& production : chapter.grammar) {
    if (!category.empty() && production.category != category) continue;
    text += fmt::format("{} ->\n    {}\n\n", production.name,
                        replace_all(production.text, "\n", "\n    "));
  }
  return text;
}

// The chapter for the Reference

// The Reference marks an error by a comment on its line.
std::string with_error_comments(const Example& example) {
  const std::string_view mark =
      example.judgement.verdict == Verdict::kReject ? "ERROR" : "UNSPECIFIED";
  std::string text;
  int number = 0;
  for (const std::string_view line : split_lines(example.program.root.text)) {
    text += line;
    ++number;
    for (const Diagnostic& error : example.judgement.diagnostics) {
      if (error.line != number || error.file != example.program.root.file) continue;
      text += fmt::format(" // {}: {}", mark, error.message);
      break;
    }
    text += '\n';
  }
  return text;
}

std::string_view why_ignored(const Example& example) {
  if (!example.program.dependencies.empty()) return "requires extern crate";
  if (example.judgement.verdict == Verdict::kUnspecified) return "the proposal leaves it open";
  return example.rustc_agrees ? "" : "rustc does not do this";
}

std::string doctest_attributes(const Example& example) {
  const Judgement& judgement = example.judgement;
  std::string attributes;
  if (judgement.verdict == Verdict::kReject) {
    const std::string& code = judgement.diagnostics.front().code;
    attributes = code.empty() ? ",compile_fail" : ",compile_fail," + code;
  } else if (judgement.exit_code.value_or(0) != 0) {
    attributes = ",should_panic";
  }
  return fmt::format("rust{},edition{}", attributes,
                     static_cast<int>(example.program.root.edition));
}

std::string reference_example(const Chapter& chapter, const Example& example) {
  const std::string code = with_crates(example.program, with_error_comments(example));
  std::string text = caption(example);
  if (const std::string_view why = why_ignored(example); !why.empty()) {
    text += fmt::format("<!-- ignore: {} -->\n{}", why, fenced("rust,ignore", code));
  } else {
    const bool is_stable = chapter.spec == all_proposals().front()->name;
    text += fenced(doctest_attributes(example),
                   (is_stable ? "" : "# #![feature(default_field_values)]\n") + code);
  }
  return text + what_it_prints(example.judgement);
}

std::string reference_entry(const Chapter& chapter, const Entry& entry) {
  std::vector<std::string> notes = notes_on(chapter, entry);
  notes.push_back(fmt::format("{}fieldspec has it in `{}`, in `{}`.", source_of(entry),
                              entry.definition.name, entry.definition.file));
  std::string text = fmt::format("r[{}]\n{}\n\n{}{}", reference_id(entry.rule->id),
                                 prose(entry.statement), block_quote("> [!NOTE]\n", notes),
                                 block_quote("> [!WARNING]\n", warnings_on(entry)));
  for (const Example& example : entry.examples) text += reference_example(chapter, example);
  return text;
}

std::string with_one_last_newline(std::string_view text) { return std::string(trim(text)) + '\n'; }

}  // namespace

std::string render_markdown(const Chapter& chapter) {
  std::string text = fmt::format("# {}\n\n", prose(chapter.title));
  for (const std::string& each : chapter.introduction) text += paragraph(each);
  text += fmt::format(
      "fieldspec makes this chapter from its executable rules for the spec `{}`. Each rule has a "
      "statement, in bold, and the smallest cases that are about it. Their errors and output are "
      "those of fieldspec's checker, the *oracle*, so a compiler's wording will differ. A rule "
      "that only permits something, or gives it a meaning, may have no invalid example. \"The "
      "text\" is the proposal's own.\n\n",
      chapter.spec);
  text += contents(chapter);
  if (!chapter.grammar.empty()) {
    text +=
        "## Grammar\n\nThese productions replace or add to those of the Rust Reference, in "
        "[its notation](https://doc.rust-lang.org/reference/notation.html).\n\n" +
        fenced("text", productions(chapter));
  }
  for (const Topic& topic : chapter.topics) {
    text += fmt::format("## {}\n\n", prose(topic.title));
    for (const Entry& entry : topic.entries) text += page_entry(chapter, entry);
  }
  return with_one_last_newline(text);
}

std::string render_reference(const Chapter& chapter) {
  const std::string id = reference_id(chapter.proposals.front()->name);
  std::string text = fmt::format("r[{}]\n# {}\n\n", id, prose(chapter.title));
  if (!chapter.grammar.empty()) text += fmt::format("r[{}.syntax]\n", id);
  for (const std::string_view category : {"items", "expressions"}) {
    const std::string grammar = productions(chapter, category);
    if (!grammar.empty()) text += fenced(fmt::format("grammar,{}", category), grammar);
  }
  if (!chapter.introduction.empty()) text += fmt::format("r[{}.intro]\n", id);
  for (const std::string& each : chapter.introduction) text += paragraph(each);
  for (const Topic& topic : chapter.topics) {
    text += fmt::format("## {}\n\n", prose(topic.title));
    for (const Entry& entry : topic.entries) text += reference_entry(chapter, entry);
  }
  return with_one_last_newline(text);
}

}  // namespace fieldspec::book
