// Records joined into one: the shards of a run, and the runs of different tools on one corpus.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "oracle/text.h"
#include "reports/json.h"
#include "reports/summary.h"
#include "runner/error.h"
#include "runner/gate/run.h"
#include "runner/system/files.h"

namespace fieldspec {
namespace {

constexpr std::size_t kShardsNamed = 10;

// One run, as far as its shards have been read.
struct PartialRun {
  RunRecord record;
  std::string file;                  // The first of them.
  std::map<int, std::string> given;  // Their files, by index.
};

std::vector<std::string> names_in(const RunRecord& record) {
  std::vector<std::string> names;
  names.reserve(record.implementations.size());
  for (const ImplementationRecord& each : record.implementations) names.push_back(each.name);
  return names;
}

[[noreturn]] void refuse(const std::string& file, const PartialRun& run, const std::string& why) {
  throw RunnerError(fmt::format("{} does not belong with {}: {}", file, run.file, why));
}

// Why two records of the same tools are not shards of one run. Empty if they are.
std::string mismatch_of(const RunRecord& first, const RunRecord& other) {
  if (other.shard.count != first.shard.count) {
    return fmt::format("it is one of {} shards, not of {}", other.shard.count, first.shard.count);
  }
  for (std::size_t i = 0; i < first.implementations.size(); ++i) {
    const ImplementationRecord& ours = first.implementations[i];
    const ImplementationRecord& theirs = other.implementations[i];
    if (ours.version != theirs.version) {
      return fmt::format("it judges {0} {1}, not {0} {2}", ours.name, theirs.version, ours.version);
    }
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

void absorb_facts(RunRecord& merged, RunRecord& other) {
  merged.complete = merged.complete && other.complete;
  merged.started = std::min(merged.started, other.started);
  merged.seconds += other.seconds;
  for (std::string& note : other.notes) {
    if (std::ranges::count(merged.notes, note) == 0) merged.notes.push_back(std::move(note));
  }
}

void add_shard(PartialRun& run, RunRecord shard, const std::string& file) {
  RunRecord& merged = run.record;
  if (const std::string why = mismatch_of(merged, shard); !why.empty()) refuse(file, run, why);
  if (const auto [earlier, is_new] = run.given.emplace(shard.shard.index, file); !is_new) {
    throw RunnerError(fmt::format("{} and {} are both shard {}/{}", earlier->second, file,
                                  shard.shard.index, shard.shard.count));
  }
  absorb_facts(merged, shard);
  if (shard.max_skips)
    merged.max_skips = std::min(*shard.max_skips, merged.max_skips.value_or(*shard.max_skips));
  std::ranges::move(shard.cases, std::back_inserter(merged.cases));
}

void finish(PartialRun& run) {
  std::vector<std::string> missing;
  const int count = run.record.shard.count;
  for (int index = 1; index <= count && missing.size() < kShardsNamed; ++index) {
    if (!run.given.contains(index)) missing.push_back(fmt::format("{}/{}", index, count));
  }
  if (!missing.empty()) {
    throw RunnerError(fmt::format("the run is not whole: missing shard {} of {}",
                                  fmt::join(missing, ", "), fmt::join(names_in(run.record), ", ")));
  }
  run.record.shard = {};
  std::ranges::sort(run.record.cases, {}, &CaseRecord::id);
  require_some_judged(run.record);
}

// Puts the other run's implementations beside those of the first.
void add_run(PartialRun& first, PartialRun other) {
  RunRecord& merged = first.record;
  RunRecord& run = other.record;
  if (!std::ranges::equal(merged.cases, run.cases, {}, &CaseRecord::id, &CaseRecord::id))
    refuse(other.file, first, "it holds other cases");
  // A bound on skips was set for one run's tools. It is kept where it fails the gate.
  if (excess_skips(merged).empty())
    merged.max_skips = excess_skips(run).empty() ? std::nullopt : run.max_skips;
  if (merged.error.empty()) merged.error = run.error;
  absorb_facts(merged, run);
  for (ImplementationRecord& added : run.implementations) {
    for (const ImplementationRecord& tool : merged.implementations) {
      if (tool.name != added.name || tool.version != added.version) continue;
      refuse(other.file, first, fmt::format("both judge {} {}", tool.name, tool.version));
    }
    merged.implementations.push_back(std::move(added));
  }
  for (std::size_t i = 0; i < run.cases.size(); ++i) {
    CaseRecord& record = merged.cases[i];
    if (!record.pins) record.pins = std::move(run.cases[i].pins);
    std::ranges::move(run.cases[i].results, std::back_inserter(record.results));
  }
}

void tell_versions_apart(RunRecord& merged) {
  const std::vector<std::string> names = names_in(merged);
  for (ImplementationRecord& tool : merged.implementations) {
    if (std::ranges::count(names, tool.name) > 1) tool.name += "-" + tool.version;
  }
}

RunRecord read_record(const std::string& file) {
  RunRecord record = parse_record(decode_text(read_file(file), file), file);
  if (record.error.empty()) return record;
  throw RunnerError(fmt::format("{} is from a job that could not be done: {}", file, record.error));
}

}  // namespace

RunRecord merge_records(const std::vector<std::filesystem::path>& files) {
  if (files.empty()) throw RunnerError("there is no record to read");
  std::vector<PartialRun> runs;
  for (const std::filesystem::path& path : files) {
    const std::string file = path.string();
    RunRecord record = read_record(file);
    if (!runs.empty() && record.corpus != runs.front().record.corpus)
      refuse(file, runs.front(), "it is from another corpus or selection of cases");
    const auto same = std::ranges::find_if(runs, [&](const PartialRun& run) {
      const bool is_sharded = record.shard.count > 1 || run.record.shard.count > 1;
      return is_sharded && names_in(run.record) == names_in(record);
    });
    if (same != runs.end()) {
      add_shard(*same, std::move(record), file);
    } else {
      const int index = record.shard.index;
      runs.push_back({std::move(record), file, {{index, file}}});
    }
  }
  for (PartialRun& run : runs) finish(run);
  for (std::size_t i = 1; i < runs.size(); ++i) add_run(runs.front(), std::move(runs[i]));
  tell_versions_apart(runs.front().record);
  return std::move(runs.front().record);
}

}  // namespace fieldspec
