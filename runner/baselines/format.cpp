// A baseline as TOML. Entries that have not changed are written back just as they were read.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <functional>
#include <span>
#include <utility>

#include "oracle/text.h"
#include "reports/text.h"
#include "runner/baselines/baseline.h"
#include "runner/system/toml_table.h"

namespace fieldspec {
namespace {

constexpr int kBaselineFormat = 1;
constexpr std::size_t kLineWidth = 100;

bool is_comment(std::string_view line) { return trim(line).starts_with('#'); }

std::string comments_in(std::string_view text) {
  std::string comments;
  for (const std::string_view line : split_lines(text)) {
    if (is_comment(line)) comments += fmt::format("{}\n", trim(line));
  }
  return comments;
}

std::vector<std::string_view> departure_names() {
  std::vector<std::string_view> names = names_of<Outcome>();
  std::erase_if(names, [](std::string_view name) {
    return !is_departure(from_string<Outcome>(name).value_or(Outcome::kPass));
  });
  return names;
}

KnownFailure read_entry(const TomlTable& table) {
  table.allow_only({"reason", "outcome", "seen", "extent", "versions", "cases"});
  KnownFailure entry{.reason = std::string(trim(table.required_text("reason"))),
                     .outcome = from_string<Outcome>(table.choice("outcome", departure_names()))
                                    .value_or(Outcome::kCrash),
                     .seen = table.text("seen"),
                     .versions = table.texts("versions"),
                     .cases = table.texts("cases"),
                     .is_changed = false,
                     .extent = table.text("extent")};
  if (entry.cases.empty()) table.refuse("cases", "this entry needs `cases = [\"…\"]`");
  std::ranges::sort(entry.versions, is_older);
  return entry;
}

void refuse_overlaps(const Baseline& baseline, const std::vector<TomlTable>& tables) {
  std::multimap<std::string_view, std::size_t> listed;
  for (std::size_t i = 0; i < tables.size(); ++i) {
    const KnownFailure& entry = baseline.known[i];
    for (const std::string& id : entry.cases) {
      for (auto [it, end] = listed.equal_range(id); it != end; ++it) {
        const KnownFailure& other = baseline.known[it->second];
        const auto is_shared = [&](const std::string& version) { return other.holds_for(version); };
        if (!entry.versions.empty() && std::ranges::none_of(entry.versions, is_shared)) continue;
        tables[i].refuse("cases", fmt::format("`{}` is already listed for one of these versions, "
                                              "by the entry on line {}",
                                              id, tables[it->second].line()));
      }
      listed.emplace(id, i);
    }
  }
}

// An entry's text runs from the comments just above its header to those above the next header.
// `headers` has the lines of the other tables.
void keep_texts(Baseline& baseline, const std::vector<TomlTable>& tables, std::string_view text,
                const std::vector<int>& headers) {
  const std::vector<std::string_view> lines = split_lines(text);
  std::size_t end = lines.size();
  const auto take_from = [&](std::size_t start) {
    const auto part = std::span(lines).subspan(start, std::exchange(end, start) - start);
    return fmt::format("{}\n", trim(fmt::format("{}", fmt::join(part, "\n"))));
  };
  std::map<int, KnownFailure*, std::greater<>> entries;  // By line, from the last.
  for (const int line : headers) entries[line] = nullptr;
  for (std::size_t i = 0; i < tables.size(); ++i) entries[tables[i].line()] = &baseline.known[i];
  for (const auto& [line, entry] : entries) {
    auto start = static_cast<std::size_t>(line - 1);
    while (start > 0 && is_comment(lines[start - 1]) && !lines[start - 1].ends_with("\"\"\""))
      --start;
    std::string taken = take_from(start);
    if (entry != nullptr) entry->text = std::move(taken);
  }
  baseline.preamble = comments_in(take_from(0));
}

// Gives the lines on which their tables start.
std::vector<int> read_corpora(const TomlTable& top, Baseline& baseline) {
  const std::optional<TomlTable> corpora = top.table("corpus");
  if (!corpora) return {};
  corpora->allow_only({kBundledCorpus, kOwnCorpus});
  std::vector<int> lines;
  for (const std::string& name : corpora->keys()) {
    const TomlTable table = corpora->table(name).value();
    CaseDigests& digests = baseline.corpora[name];
    for (const std::string& id : table.keys()) digests.emplace(id, table.required_text(id));
    lines.push_back(table.line());
  }
  return lines;
}

std::string render_corpus(const std::string& name, const CaseDigests& digests) {
  std::string text = fmt::format(
      "# The cases that were blessed, each with a digest. --bless keeps this list.\n[corpus.{}]\n",
      name);
  for (const auto& [id, digest] : digests) {
    text += fmt::format("{} = {}\n", toml_string(id), toml_string(digest));
  }
  return text;
}

std::string list_line(std::string_view key, const std::vector<std::string>& values) {
  std::vector<std::string> quoted(values.size());
  std::ranges::transform(values, quoted.begin(), toml_string);
  std::string line = fmt::format("{} = [{}]\n", key, fmt::join(quoted, ", "));
  if (line.size() <= kLineWidth && (key != "cases" || values.size() == 1)) return line;
  return fmt::format("{} = [\n  {},\n]\n", key, fmt::join(quoted, ",\n  "));
}

std::string render_entry(const KnownFailure& entry) {
  if (!entry.is_changed) return entry.text;
  std::string text =
      fmt::format("{}[[known]]\nreason = {}\noutcome = \"{}\"\n", comments_in(entry.text),
                  toml_string(entry.reason), to_string(entry.outcome));
  if (entry.seen) text += fmt::format("seen = {}\n", toml_string(*entry.seen));
  if (entry.extent) text += fmt::format("extent = {}\n", toml_string(*entry.extent));
  if (!entry.versions.empty()) text += list_line("versions", entry.versions);
  return text + list_line("cases", entry.cases);
}

}  // namespace

Baseline parse_baseline(std::string_view bytes, const std::string& file) {
  const std::string text = decode_text(bytes, file);
  const TomlTable top = TomlTable::parse(text, file, kBaselineFormat);
  top.allow_only({"format", "versions", "known", "corpus"});
  Baseline baseline{.versions = top.texts("versions")};
  const std::vector<TomlTable> tables = top.tables("known");
  for (const TomlTable& table : tables) {
    const KnownFailure& entry = baseline.known.emplace_back(read_entry(table));
    baseline.versions.insert(baseline.versions.end(), entry.versions.begin(), entry.versions.end());
  }
  std::ranges::sort(baseline.versions, is_older);
  baseline.versions.erase(std::ranges::unique(baseline.versions).begin(), baseline.versions.end());
  refuse_overlaps(baseline, tables);
  keep_texts(baseline, tables, text, read_corpora(top, baseline));
  return baseline;
}

std::string render_baseline(const Baseline& baseline) {
  std::string text = fmt::format("{}format = {}\n{}", baseline.preamble, kBaselineFormat,
                                 list_line("versions", baseline.versions));
  for (const KnownFailure& entry : baseline.known) text += '\n' + render_entry(entry);
  for (const auto& [name, digests] : baseline.corpora) text += '\n' + render_corpus(name, digests);
  return text;
}

}  // namespace fieldspec
