// The oracle's judgement, and the rules themselves, as they are shown on a terminal.
#include "reports/judgement.h"

#include <fmt/format.h>
#include <utf8proc.h>

#include <algorithm>
#include <map>

#include "oracle/text.h"
#include "reports/text.h"

namespace fieldspec {
namespace {

// Of a longer line, only this many characters on each side of the caret are shown.
constexpr int kExcerptReach = 80;

// The lines of a program's files, each split once however many diagnostics point into it.
class SourceLines {
 public:
  explicit SourceLines(const Program& program) {
    add(program.root);
    for (const CrateSource& dependency : program.dependencies) add(dependency);
  }

  [[nodiscard]] std::optional<std::string_view> line_of(const std::string& name, int line) const {
    const auto file = files_.find(name);
    if (file == files_.end() || line < 1) return std::nullopt;
    const auto index = static_cast<std::size_t>(line - 1);
    return index < file->second.size() ? file->second[index] : std::string_view();
  }

 private:
  void add(const CrateSource& source) {
    add(source.file, source.text);
    for (const ModuleFile& module : source.modules) {
      add(module_file_name(source, module), module.text);
    }
  }

  void add(const std::string& name, std::string_view bytes) {
    const std::string text = decode_text(bytes, name);
    const std::vector<std::string_view> lines = split_lines(text);
    files_.try_emplace(name, lines.begin(), lines.end());
  }

  std::map<std::string, std::vector<std::string>> files_;
};

struct Excerpt {
  std::string text;
  std::size_t caret_offset = 0;  // In a terminal's cells.
  std::size_t caret_width = 0;
};

// The characters from column `first` to just before `end` get the caret.
Excerpt excerpt_of(std::string_view line, int first, int end) {
  Excerpt excerpt;
  if (first > kExcerptReach + 1) excerpt = {"…", 1};
  for (int column = 1; !line.empty() && column <= first + kExcerptReach; ++column) {
    utf8proc_int32_t character = 0;
    const auto length = static_cast<std::size_t>(
        utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(line.data()),
                         static_cast<utf8proc_ssize_t>(line.size()), &character));
    const std::string shown = character == '\t' ? "    " : printable(line.substr(0, length));
    const std::size_t width = shown.size() == length
                                  ? static_cast<std::size_t>(utf8proc_charwidth(character))
                                  : shown.size();
    line.remove_prefix(length);
    if (column < first - kExcerptReach) continue;
    excerpt.text += shown;
    if (column < first) excerpt.caret_offset += width;
    if (column >= first && column < end) excerpt.caret_width += width;
  }
  if (!line.empty()) excerpt.text += "…";
  excerpt.caret_width = std::max<std::size_t>(excerpt.caret_width, 1);
  return excerpt;
}

std::string label_of(const Diagnostic& diagnostic, Verdict verdict) {
  if (verdict != Verdict::kReject) return std::string(to_string(verdict));
  return diagnostic.code.empty() ? "error" : fmt::format("error[{}]", diagnostic.code);
}

// The error's own place and those of its labels, in source order, each under its line.
std::string show_places(const Diagnostic& diagnostic, const SourceLines& sources,
                        const std::string& margin, Tone tone, Style style) {
  const Label own{diagnostic.line, diagnostic.column, diagnostic.end_line, diagnostic.end_column};
  std::vector<const Label*> places{&own};
  for (const Label& label : diagnostic.labels) places.push_back(&label);
  std::ranges::stable_sort(places, {}, &Label::line);
  std::string text = fmt::format("{0}--> {1}:{2}:{3}\n{0} |\n", margin, printable(diagnostic.file),
                                 diagnostic.line, diagnostic.column);
  std::string last_shown;
  int last_line = 0;
  for (const Label* place : places) {
    const int end =
        place->end_line > place->line ? place->column + kExcerptReach + 1 : place->end_column;
    const Excerpt excerpt =
        excerpt_of(sources.line_of(diagnostic.file, place->line).value_or(""), place->column, end);
    if (last_line != 0 && place->line > last_line + 1) text += "...\n";
    if (place->line != last_line || excerpt.text != last_shown) {
      text += fmt::format("{:>{}} | {}\n", place->line, margin.size(), excerpt.text);
    }
    const std::string marks = place == &own
                                  ? style(tone, std::string(excerpt.caret_width, '^'))
                                  : style(Tone::kAccent, std::string(excerpt.caret_width, '-') +
                                                             ' ' + printable(place->message));
    text += fmt::format("{} | {}{}\n", margin, std::string(excerpt.caret_offset, ' '), marks);
    last_line = place->line;
    last_shown = excerpt.text;
  }
  return text;
}

std::string show_diagnostic(const Diagnostic& diagnostic, Verdict verdict,
                            const SourceLines& sources, Style style) {
  const Tone tone = verdict == Verdict::kReject ? Tone::kBad : Tone::kWarning;
  int last_line = diagnostic.line;
  for (const Label& label : diagnostic.labels) last_line = std::max(last_line, label.line);
  const std::string margin(std::to_string(last_line).size(), ' ');
  std::string text = fmt::format("{}: {}\n", style(tone, label_of(diagnostic, verdict)),
                                 style(Tone::kStrong, diagnostic.message));
  if (sources.line_of(diagnostic.file, diagnostic.line)) {
    text += show_places(diagnostic, sources, margin, tone, style);
  }
  for (const std::string& help : diagnostic.help) {
    text += fmt::format("{} = help: {}\n", margin, printable(help));
  }
  if (const Rule* rule = find_rule(diagnostic.rule)) {
    text += fmt::format("{} = rule {}, section \"{}\"{}\n", margin, style(Tone::kAccent, rule->id),
                        rule->section, rule->strength == Strength::kProposed ? " (proposed)" : "");
    text += wrap(rule->statement, static_cast<int>(margin.size()) + 3);
  }
  return text;
}

std::string verdict_line(const Judgement& judgement, const Spec& spec, Style style) {
  const std::string_view verdict = to_string(judgement.verdict);
  switch (judgement.verdict) {
    case Verdict::kAccept:
      if (judgement.not_run) {
        return fmt::format("{}: valid under {}; not run: {}\n", style(Tone::kGood, verdict),
                           spec.name(), printable(*judgement.not_run));
      }
      return fmt::format(
          "{}: valid under {}{}\n", style(Tone::kGood, verdict), spec.name(),
          judgement.exit_code ? fmt::format("; exit code {}", *judgement.exit_code) : "");
    case Verdict::kReject:
      return fmt::format("{}: {} under {}\n", style(Tone::kBad, verdict),
                         counted(judgement.diagnostics.size(), "error"), spec.name());
    case Verdict::kUnspecified:
      return fmt::format("{}: {} leaves this open\n", style(Tone::kWarning, verdict), spec.name());
    case Verdict::kUnsupported:
      break;
  }
  return fmt::format("{}: the oracle does not model this, so it gives no verdict\n",
                     style(Tone::kWarning, verdict));
}

const Proposal& proposal_of(const Rule& rule) {
  return **std::ranges::find(all_proposals(), rule.spec(), &Proposal::name);
}

std::string rule_line(const Rule& rule, Style style) {
  std::string line = style(Tone::kAccent, rule.id);
  if (!rule.code.empty()) line += fmt::format(" [{}]", rule.code);
  if (rule.strength == Strength::kProposed) line += " (proposed)";
  if (!rule.seen_on.empty()) {
    line += fmt::format(" (seen on {}{}{})", replace_all(rule.seen_on, " ", ", "),
                        rule.issue.empty() ? "" : "; ", rule.issue);
  }
  return line;
}

}  // namespace

std::string render_diagnostic(const Diagnostic& diagnostic, Verdict verdict, const Program& program,
                              Style style) {
  return show_diagnostic(diagnostic, verdict, SourceLines(program), style);
}

std::string render_judgement(const Judgement& judgement, const Program& program, const Spec& spec,
                             Style style) {
  const SourceLines sources(program);
  std::string text = judgement.output.value_or("");
  if (!text.empty() && !text.ends_with('\n')) text += '\n';
  for (const Diagnostic& diagnostic : judgement.diagnostics) {
    text += show_diagnostic(diagnostic, judgement.verdict, sources, style) + '\n';
  }
  for (const std::string& rule : judgement.readings) {
    text += fmt::format("note: this rests on a reading of the text; see `fieldspec explain {}`\n",
                        rule);
  }
  return text + verdict_line(judgement, spec, style);
}

std::string render_rules(const std::vector<const Rule*>& rules, Style style) {
  std::string text;
  for (const Proposal* proposal : all_proposals()) {
    std::string sections;
    for (const Section& section : proposal->sections) {
      std::string entries;
      for (const Rule* rule : rules) {
        if (rule->spec() != proposal->name || rule->section != section.heading) continue;
        entries += fmt::format("    {}\n{}", rule_line(*rule, style), wrap(rule->statement, 8));
      }
      if (!entries.empty()) sections += fmt::format("\n  {}\n{}", section.heading, entries);
    }
    if (sections.empty()) continue;
    text += fmt::format("{}{}: {}\n{}", text.empty() ? "" : "\n",
                        style(Tone::kStrong, proposal->name), proposal->title, sections);
  }
  return text;
}

std::string render_rule(const Rule& rule, Style style) {
  const Proposal& proposal = proposal_of(rule);
  std::vector<std::vector<Cell>> facts = {
      {{"  spec"}, {fmt::format("{}: {}", proposal.name, proposal.title)}},
      {{"  section"}, {std::string(rule.section)}},
      {{"  strength"},
       {rule.strength == Strength::kRequired ? "required"
                                             : "proposed: only a non-normative section states it"}},
      {{"  error code"}, {rule.code.empty() ? "none is fixed for it" : std::string(rule.code)}},
      {{"  referee"},
       {refereeing_of(rule) == Refereeing::kNone ? "none: only the oracle checks it"
                                                 : "stable rustc, through `check --confirm`"}}};
  if (rule.waives != nullptr) facts.push_back({{"  waives"}, {std::string(rule.waives->id)}});
  if (!rule.seen_on.empty()) {
    facts.push_back({{"  seen on"}, {"rustc " + replace_all(rule.seen_on, " ", ", ")}});
  }
  if (!rule.issue.empty()) facts.push_back({{"  reported as"}, {std::string(rule.issue)}});
  std::string text = fmt::format("{}\n{}\n{}", style(Tone::kAccent, rule.id),
                                 wrap(rule.statement, 2), render_table(facts, style));
  const auto add = [&](std::string_view heading, std::string_view paragraph) {
    text += fmt::format("\n{}\n{}", style(Tone::kStrong, heading), wrap(paragraph, 2));
  };
  if (!rule.note.empty()) add("Note", rule.note);
  for (const Question& question : proposal.questions) {
    if (question.rule != &rule) continue;
    add(question.kind == Question::Kind::kOpen ? "Open question"
                                               : "The text is at odds with itself",
        fmt::format("{} Reading: {}", question.question, question.reading));
  }
  return text;
}

}  // namespace fieldspec
