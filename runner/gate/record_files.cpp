// A run's record on disk: its reports, and the merging of shards.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <functional>
#include <map>

#include "oracle/text.h"
#include "reports/html.h"
#include "reports/json.h"
#include "reports/junit.h"
#include "reports/markdown.h"
#include "runner/error.h"
#include "runner/gate/run.h"
#include "runner/system/files.h"

namespace fieldspec {
namespace {

constexpr std::size_t kShardsNamed = 10;

std::vector<std::string> implementations_of(const RunRecord& record) {
  std::vector<std::string> names;
  for (const ImplementationRecord& each : record.implementations) {
    names.push_back(each.name + " " + each.version);
  }
  return names;
}

// Why two records are not shards of one run. Empty if they are.
std::string mismatch_of(const RunRecord& first, const RunRecord& other) {
  if (other.corpus != first.corpus) return "it is from another corpus or selection of cases";
  if (other.shard.count != first.shard.count) {
    return fmt::format("it is one of {} shards, not of {}", other.shard.count, first.shard.count);
  }
  if (implementations_of(other) != implementations_of(first)) {
    return fmt::format("it judges {}, not {}", fmt::join(implementations_of(other), ", "),
                       fmt::join(implementations_of(first), ", "));
  }
  for (std::size_t i = 0; i < first.implementations.size(); ++i) {
    const ImplementationRecord& ours = first.implementations[i];
    const ImplementationRecord& theirs = other.implementations[i];
    if (ours.banner != theirs.banner) {
      return fmt::format("it is from another build of {}: {}, not {}", ours.name, theirs.banner,
                         ours.banner);
    }
    if (!ours.build.empty() && !theirs.build.empty() && ours.build != theirs.build) {
      return fmt::format("it is from another build of {}, whose files differ", ours.name);
    }
  }
  return "";
}

using Renderer = std::function<std::string(const RunRecord&)>;

std::vector<std::pair<std::filesystem::path, Renderer>> reports_for(const ReportPaths& paths) {
  std::vector<std::pair<std::filesystem::path, Renderer>> reports;
  const auto add = [&](const std::optional<std::filesystem::path>& path, Renderer render) {
    if (path) reports.emplace_back(*path, std::move(render));
  };
  add(paths.json, [](const RunRecord& run) { return render_json(run); });
  add(paths.html, [](const RunRecord& run) { return render_html(run); });
  add(paths.markdown, [](const RunRecord& run) { return render_markdown(run); });
  // It comes last, so that it knows of any other that could not be written.
  add(paths.junit,
      [&paths](const RunRecord& run) { return render_junit(run, paths.junit_names_files); });
  return reports;
}

void write_if_possible(const std::filesystem::path& path, std::string_view bytes) {
  try {
    write_file(path, bytes);
  } catch (const RunnerError&) {
    return;  // The error that is being reported matters more.
  }
}

void absorb(RunRecord& merged, RunRecord shard) {
  merged.complete = merged.complete && shard.complete;
  merged.started = std::min(merged.started, shard.started);
  if (shard.max_skips)
    merged.max_skips = std::min(*shard.max_skips, merged.max_skips.value_or(*shard.max_skips));
  merged.seconds += shard.seconds;
  for (std::string& note : shard.notes) {
    if (std::ranges::count(merged.notes, note) == 0) merged.notes.push_back(std::move(note));
  }
  std::ranges::move(shard.cases, std::back_inserter(merged.cases));
}

void require_all_shards(const std::map<int, std::string>& given, int count) {
  std::vector<std::string> missing;
  for (int index = 1; index <= count && missing.size() < kShardsNamed; ++index) {
    if (!given.contains(index)) missing.push_back(fmt::format("{}/{}", index, count));
  }
  if (missing.empty()) return;
  throw RunnerError(
      fmt::format("the run is not whole: missing shard {}", fmt::join(missing, ", ")));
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
    std::error_code ignored;
    const bool is_stale = std::filesystem::is_regular_file(path, ignored) && !is_stream(path);
    if (path == paths.junit || is_stale) write_if_possible(path, render(failed));
  }
}

RunRecord merge_records(const std::vector<std::filesystem::path>& files) {
  if (files.empty()) throw RunnerError("there is no record to read");
  RunRecord merged;
  std::map<int, std::string> given;
  for (const std::filesystem::path& file : files) {
    const std::string name = file.string();
    RunRecord shard = parse_record(decode_text(read_file(file), name), name);
    if (!shard.error.empty()) {
      throw RunnerError(
          fmt::format("{} is from a job that could not be done: {}", name, shard.error));
    }
    if (const std::string why = given.empty() ? "" : mismatch_of(merged, shard); !why.empty()) {
      throw RunnerError(
          fmt::format("{} does not belong with {}: {}", name, files[0].string(), why));
    }
    if (const auto [earlier, is_new] = given.emplace(shard.shard.index, name); !is_new) {
      throw RunnerError(fmt::format("{} and {} are both shard {}/{}", earlier->second, name,
                                    shard.shard.index, shard.shard.count));
    }
    if (given.size() == 1) {
      merged = std::move(shard);
    } else {
      absorb(merged, std::move(shard));
    }
  }
  require_all_shards(given, merged.shard.count);
  merged.shard = {};
  std::ranges::sort(merged.cases, {}, &CaseRecord::id);
  require_some_judged(merged);
  return merged;
}

}  // namespace fieldspec
