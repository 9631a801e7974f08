// A run's record on disk: its reports, and the merging of shards.
#include <fmt/format.h>

#include <algorithm>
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
  return "";
}

void absorb(RunRecord& merged, RunRecord shard) {
  merged.complete = merged.complete && shard.complete;
  merged.started = std::min(merged.started, shard.started);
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
  if (paths.junit) write_file(*paths.junit, render_junit(record));
  if (paths.json) write_file(*paths.json, render_json(record));
  if (paths.html) write_file(*paths.html, render_html(record));
  if (paths.markdown) write_file(*paths.markdown, render_markdown(record));
}

RunRecord merge_records(const std::vector<std::filesystem::path>& files) {
  if (files.empty()) throw RunnerError("there is no record to read");
  RunRecord merged;
  std::map<int, std::string> given;
  for (const std::filesystem::path& file : files) {
    const std::string name = file.string();
    RunRecord shard = parse_record(decode_text(read_file(file), name), name);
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
  return merged;
}

}  // namespace fieldspec
