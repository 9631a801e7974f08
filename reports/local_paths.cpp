#include "reports/local_paths.h"

#include <algorithm>

#include "reports/text.h"

namespace fieldspec {
namespace {

constexpr std::string_view kQuotes = "'\"`";
constexpr std::string_view kBeforePath = " \t\n'\"`=([<,:";
constexpr std::string_view kAfterPath = " \t\n'\"`)]>,:";

// The length of the path that starts at `at` and leads out of the working folder, or 0.
std::size_t local_path_at(std::string_view text, std::size_t at) {
  const std::string_view rest = text.substr(at);
  const char before = at == 0 ? ' ' : text[at - 1];
  const bool is_url = text.substr(0, at).ends_with("file://");
  if (!is_url && kBeforePath.find(before) == std::string_view::npos) return 0;
  if (!rest.starts_with("../") && (!rest.starts_with('/') || rest.starts_with("//"))) return 0;
  // In quotes it may hold spaces.
  const bool is_quoted = kQuotes.find(before) != std::string_view::npos;
  const std::string_view path =
      rest.substr(0, is_quoted ? rest.find_first_of(std::string{before, '\n'})
                               : rest.find_first_of(kAfterPath));
  return std::ranges::count(path, '/') > 1 ? path.size() : 0;
}

std::string shortened(std::string_view text) {
  std::string plain;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t length = local_path_at(text, at);
    if (length == 0) {
      plain += text[at++];
      continue;
    }
    const std::string_view path = text.substr(at, length);
    plain.append("…").append(path.substr(path.rfind('/')));
    at += length;
  }
  return plain;
}

// What stands before the case's id in the name of its file, with its last slash.
std::string corpus_folder(const CaseRecord& record) {
  if (record.sources.empty()) return "";
  const std::string& file = record.sources.front().file;
  const std::string name = "/" + record.id.substr(0, record.id.find_first_of("#@")) + ".rs";
  if (!file.starts_with('/') && !file.starts_with("../")) return "";
  return file.substr(0, (file.ends_with(name) ? file.size() - name.size() : file.rfind('/')) + 1);
}

class Scrubber {
 public:
  explicit Scrubber(const CaseRecord& record) : folder_(corpus_folder(record)) {}

  void scrub(CaseRecord& record) const {
    scrub(record.id);
    for (SourceText& source : record.sources) scrub(source.file);
    if (record.expected) scrub(*record.expected);
    for (Result& result : record.results) scrub(result);
  }

 private:
  void scrub(std::string& text) const {
    text = shortened(folder_.size() > 1 ? replace_all(text, folder_, "") : text);
  }

  void scrub(Expectation& expected) const {
    for (Diagnostic& error : expected.diagnostics) {
      for (std::string* text : {&error.file, &error.message}) scrub(*text);
    }
    scrub(expected.not_run);
  }

  void scrub(Result& result) const {
    for (std::string* text : {&result.detail, &result.reason}) scrub(*text);
    for (std::string& cause : result.causes) scrub(cause);
    if (folder_.size() > 1) result.difference = replace_all(result.difference, folder_, "");
    const std::size_t program_end =
        result.repeat.starts_with('\'') ? result.repeat.find("' ") + 1 : result.repeat.find(' ');
    const std::string words = result.repeat.substr(std::min(program_end, result.repeat.size()));
    result.repeat = words.empty() || shortened(words) != words ? "" : "fieldspec" + words;
    if (!result.observed) return;
    scrub(result.observed->log);
    for (ObservedError& error : result.observed->errors) {
      for (std::string* text : {&error.file, &error.message}) scrub(*text);
    }
  }

  std::string folder_;
};

}  // namespace

RunRecord without_local_paths(RunRecord run) {
  for (CaseRecord& record : run.cases) Scrubber(record).scrub(record);
  for (std::string& note : run.notes) note = shortened(note);
  for (ImplementationRecord& tool : run.implementations) {
    for (std::string* text : {&tool.name, &tool.banner, &tool.cache_off, &tool.remark})
      *text = shortened(*text);
  }
  return run;
}

}  // namespace fieldspec
