// A run's record on disk, as its reports.
#include <fmt/format.h>

#include <functional>

#include "reports/html.h"
#include "reports/json.h"
#include "reports/junit.h"
#include "reports/local_paths.h"
#include "reports/markdown.h"
#include "reports/text.h"
#include "runner/error.h"
#include "runner/gate/run.h"
#include "runner/system/files.h"

namespace fieldspec {
namespace {

using Renderer = std::function<std::string(const RunRecord&)>;

std::vector<std::pair<std::filesystem::path, Renderer>> reports_for(const ReportPaths& paths) {
  std::vector<std::pair<std::filesystem::path, Renderer>> reports;
  const auto add = [&](const std::optional<std::filesystem::path>& path, Renderer render) {
    if (path) reports.emplace_back(*path, std::move(render));
  };
  add(paths.json, [](const RunRecord& run) { return render_json(run); });
  const auto to_read = [&paths](const RunRecord& run) {
    return paths.hides_local_paths ? without_local_paths(run) : run;
  };
  add(paths.html, [=](const RunRecord& run) { return render_html(to_read(run)); });
  add(paths.markdown, [=](const RunRecord& run) { return render_markdown(to_read(run)); });
  // It comes last, so that it knows of any other that could not be written.
  add(paths.junit,
      [&paths](const RunRecord& run) { return render_junit(run, paths.junit_names_files); });
  return reports;
}

bool is_earlier_report(const std::filesystem::path& path) {
  std::error_code ignored;
  return std::filesystem::is_regular_file(path, ignored) && !is_stream(path);
}

// Any other file is kept until there is a whole report to put in its place.
bool may_be_taken_for_ours(const std::filesystem::path& path) {
  try {
    const std::string text = read_file(path);
    return contains(text, "fieldspec") || contains(text, "gate_holds");
  } catch (const InputError&) {
    return true;
  }
}

void write_if_possible(const std::filesystem::path& path, std::string_view bytes) {
  try {
    write_file(path, bytes);
  } catch (const RunnerError&) {
    return;  // The error that is being reported matters more.
  }
}

}  // namespace

std::vector<std::filesystem::path> ReportPaths::all() const {
  std::vector<std::filesystem::path> paths;
  for (const auto* path : {&junit, &json, &html, &markdown}) {
    if (*path) paths.push_back(**path);
  }
  return paths;
}

void write_reports(const RunRecord& record, const ReportPaths& paths) {
  std::vector<std::pair<std::filesystem::path, Renderer>> reports = reports_for(paths);
  for (auto report = reports.begin(); report != reports.end(); ++report) {
    try {
      write_file(report->first, report->second(record));
    } catch (const RunnerError& error) {
      RunRecord failed = record;
      failed.error = error.what();
      // What has gone into a stream cannot be taken back.
      for (auto other = reports.begin(); other != reports.end(); ++other) {
        if (other > report || (other < report && !is_stream(other->first))) {
          write_if_possible(other->first, other->second(failed));
        }
      }
      throw;
    }
  }
}

void write_failure_reports(const std::string& error, const ReportPaths& paths) {
  const RunRecord failed{.error = error};
  for (const auto& [path, render] : reports_for(paths)) {
    if (path == paths.junit || is_earlier_report(path)) write_if_possible(path, render(failed));
  }
}

void mark_reports_unfinished(const ReportPaths& paths) {
  const RunRecord unfinished{.error = "the run did not finish"};
  for (const auto& [path, render] : reports_for(paths)) {
    if (is_earlier_report(path) && may_be_taken_for_ours(path))
      write_if_possible(path, render(unfinished));
  }
}

}  // namespace fieldspec
