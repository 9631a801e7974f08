// A passage is known by its section and the digest of its words, so others may come and go.
#include "runner/book/trace.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "oracle/text.h"
#include "runner/book/assets.h"
#include "runner/cases/annotations.h"
#include "runner/error.h"
#include "runner/system/digest.h"
#include "runner/system/files.h"
#include "runner/system/toml_table.h"

namespace fieldspec::book {
namespace {

constexpr int kTraceFormat = 1;
constexpr std::size_t kDigestDigits = 12;

struct Trace {
  const Proposal* proposal = nullptr;
  std::vector<Mark> marks = {};  // In the order of the text.
};

Mark read_mark(const TomlTable& table) {
  table.allow_only({"section", "digests", "rules", "why"});
  Mark mark{.state = Mark::State::kTraced,
            .section = table.text("section").value_or(""),
            .why = table.text("why").value_or("")};
  for (const std::string& id : table.texts("rules")) {
    const Rule* rule = find_rule(id);
    if (rule == nullptr) table.refuse("rules", unknown_rule(id));
    mark.rules.push_back(rule);
  }
  if (mark.rules.empty() && mark.why.empty()) {
    table.refuse("rules", "a passage needs `rules`, or else `why`: the reason that it has none");
  }
  return mark;
}

Trace read_trace(std::string_view text, const std::string& file) {
  const TomlTable top = TomlTable::parse(text, file, kTraceFormat);
  top.allow_only({"format", "spec", "passages"});
  std::vector<std::string_view> names;
  for (const Proposal* proposal : all_proposals()) names.push_back(proposal->name);
  Trace trace{*std::ranges::find(all_proposals(), top.choice("spec", names), &Proposal::name)};
  for (const TomlTable& table : top.tables("passages")) {
    const Mark mark = read_mark(table);
    for (const std::string& digest : table.texts("digests")) {
      trace.marks.emplace_back(mark).digest = digest;
    }
  }
  return trace;
}

// Pairs the passages of a text with those of a trace.
class Pairing {
 public:
  Pairing(const std::vector<Mark>& found, const Trace& trace)
      : found_(found), traced_(trace.marks), partners_(found.size()), is_taken_(traced_.size()) {
    pair_by([](const Mark& mark) { return mark.digest + mark.section; });
    pair_by([](const Mark& mark) { return mark.digest; });
    same_words_ = static_cast<std::size_t>(std::ranges::count(is_taken_, true));
    pair_by_place();
  }

  [[nodiscard]] std::size_t same_words() const { return same_words_; }

  [[nodiscard]] std::vector<Mark> marks() const {
    std::vector<Mark> marks = found_;
    for (std::size_t i = 0; i < marks.size(); ++i) {
      if (!partners_[i]) continue;
      const Mark& traced = traced_[*partners_[i]];
      const bool is_same = traced.digest == marks[i].digest && traced.section == marks[i].section;
      marks[i].state = is_same ? Mark::State::kTraced : Mark::State::kChanged;
      marks[i].rules = traced.rules;
      marks[i].why = traced.why;
    }
    for (std::size_t i = 0; i < traced_.size(); ++i) {
      if (!is_taken_[i]) marks.emplace_back(traced_[i]).state = Mark::State::kGone;
    }
    return marks;
  }

 private:
  void pair_by(std::string (*key)(const Mark&)) {
    std::multimap<std::string, std::size_t> free;
    for (std::size_t i = 0; i < traced_.size(); ++i) {
      if (!is_taken_[i]) free.emplace(key(traced_[i]), i);
    }
    for (std::size_t i = 0; i < found_.size(); ++i) {
      const auto [first, end] = free.equal_range(key(found_[i]));
      if (partners_[i] || first == end) continue;
      take(i, first->second);
      free.erase(first);
    }
  }

  // A passage with new words is taken for the first free one of its section that was traced after
  // the passage before it, unless a passage that is still there lies between.
  void pair_by_place() {
    std::size_t next = 0;
    for (std::size_t i = 0; i < found_.size(); ++i) {
      for (std::size_t j = next; !partners_[i] && j < traced_.size() && !is_taken_[j]; ++j) {
        if (traced_[j].section == found_[i].section) take(i, j);
      }
      if (partners_[i]) next = *partners_[i] + 1;
    }
  }

  void take(std::size_t found, std::size_t traced) {
    partners_[found] = traced;
    is_taken_[traced] = true;
  }

  const std::vector<Mark>& found_;
  const std::vector<Mark>& traced_;
  std::vector<std::optional<std::size_t>> partners_;
  std::vector<bool> is_taken_;
  std::size_t same_words_ = 0;
};

// Proposals borrow paragraphs from each other, so a trace fits only if it knows a fair share.
Trace fitting_trace(const std::vector<Mark>& found) {
  constexpr std::size_t kLeastShare = 3;  // A third.
  Trace best;
  std::size_t most = 0;
  for (const auto& [path, text] : trace_files()) {
    Trace trace = read_trace(text, std::string(path));
    const std::size_t known = Pairing(found, trace).same_words();
    if (known <= most || known * kLeastShare < std::min(found.size(), trace.marks.size())) continue;
    most = known;
    best = std::move(trace);
  }
  return best;
}

}  // namespace

TracedText trace_text(const std::filesystem::path& text,
                      const std::optional<std::filesystem::path>& trace,
                      const std::optional<Spec>& spec) {
  TracedText traced{display_path(text)};
  traced.text = parse_proposal_text(decode_text(read_file(text), traced.file));
  if (traced.text.passages.empty()) {
    throw RunnerError(fmt::format("{}: it has no paragraph to trace", traced.file));
  }
  std::vector<Mark> found;
  for (const Passage& passage : traced.text.passages) {
    found.push_back({.section = passage.section,
                     .digest = Digest().add(passage.words).hex().substr(0, kDigestDigits)});
  }
  const Trace known =
      trace ? read_trace(read_file(*trace), display_path(*trace)) : fitting_trace(found);
  traced.proposal = known.proposal;
  if (spec && known.proposal != nullptr && !spec->includes(known.proposal->name)) {
    throw RunnerError(fmt::format("{}: it is the text of {}, which `--spec {}` leaves out",
                                  traced.file, known.proposal->name, spec->name()));
  }
  traced.marks = Pairing(found, known).marks();
  return traced;
}

}  // namespace fieldspec::book
