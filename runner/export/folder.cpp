#include "runner/export/folder.h"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "reports/json.h"
#include "reports/text.h"
#include "runner/error.h"
#include "runner/system/digest.h"
#include "runner/system/files.h"

namespace fieldspec {
namespace {

namespace fs = std::filesystem;

constexpr const char* kListName = ".fieldspec-export";
constexpr int kListFormat = 1;

bool is_present(const fs::path& path) {
  std::error_code ignored;
  return fs::exists(fs::symlink_status(path, ignored));
}

// Absent for anything but a plain file.
std::optional<std::string> text_at(const fs::path& path) {
  std::error_code ignored;
  if (!fs::is_regular_file(fs::symlink_status(path, ignored))) return std::nullopt;
  return read_file(path);
}

std::string digest_of(std::string_view text) { return Digest().add(text).hex(); }

}  // namespace

fs::path exported_path(const std::string& id) {
  std::string name = id;
  std::ranges::replace_if(name, [](char letter) { return contains(".#@+ ", {&letter, 1}); }, '-');
  return fs::path(name).relative_path();
}

ExportFolder::ExportFolder(fs::path folder) : folder_(std::move(folder)) {
  const fs::path list = folder_ / kListName;
  require_writable(list);
  if (!is_present(list)) return;
  const auto refuse = [&](std::string_view cause) {
    throw RunnerError(fmt::format("{}: not a list of exported files: {}; remove it to start anew",
                                  list.string(), cause));
  };
  try {
    const Json json = Json::parse(read_file(list));
    if (json.at("format") != kListFormat) refuse("its format is not 1");
    for (const auto& [name, entry] : json.at("files").items()) {
      const fs::path file = fs::path(name).lexically_normal();
      if (file.empty() || file.is_absolute() || *file.begin() == "..")
        refuse(fmt::format("`{}` is not in the folder", name));
      listed_[file] = {entry.at("digest").get<std::string>(),
                       entry.at("cases").get<std::set<std::string>>()};
    }
  } catch (const Json::exception& error) {
    refuse(error.what());
  }
}

bool ExportFolder::add(const std::string& id, const ExportedFiles& files) {
  for (const auto& [file, text] : files) {
    const auto earlier = files_.find(file);
    if (earlier != files_.end() && earlier->second != text) return false;
  }
  for (const auto& [file, text] : files) {
    files_.emplace(file, text);
    cases_[file].insert(id);
  }
  return true;
}

bool ExportFolder::is_as_written(const fs::path& file) const {
  const auto entry = listed_.find(file);
  const std::optional<std::string> text = text_at(folder_ / file);
  return entry != listed_.end() && text && digest_of(*text) == entry->second.digest;
}

void ExportFolder::require_no_strangers() const {
  std::vector<fs::path> strangers;
  for (const auto& [file, text] : files_) {
    const fs::path path = folder_ / file;
    if (is_present(path) && !is_as_written(file) && text_at(path) != text)
      strangers.push_back(path);
  }
  if (strangers.empty()) return;
  throw RunnerError(fmt::format(
      "{} was not written by an export, or has been edited since{}; nothing was written, and "
      "--force would replace it",
      strangers.front().string(),
      strangers.size() > 1 ? fmt::format(" (as have {} more)", strangers.size() - 1) : ""));
}

std::size_t ExportFolder::remove_stale() {
  std::size_t count = 0;
  for (const auto& [file, entry] : listed_) {
    if (!entry.cases.empty() || !is_as_written(file)) continue;
    std::error_code error;
    if (fs::remove(folder_ / file, error)) ++count;
    // Only an empty folder can be removed.
    for (fs::path above = file.parent_path(); !error && !above.empty(); above = above.parent_path())
      fs::remove(folder_ / above, error);
  }
  std::erase_if(listed_, [](const auto& each) { return each.second.cases.empty(); });
  return count;
}

void ExportFolder::save_list() const {
  nlohmann::json files = nlohmann::json::object();
  for (const auto& [file, entry] : listed_)
    files[file.generic_string()] = {{"digest", entry.digest}, {"cases", entry.cases}};
  const nlohmann::json list = {{"format", kListFormat}, {"files", std::move(files)}};
  write_file(folder_ / kListName,
             list.dump(1, ' ', false, nlohmann::json::error_handler_t::replace) + '\n');
}

std::size_t ExportFolder::write(const std::optional<std::set<std::string>>& renewed,
                                bool is_forced) {
  if (!is_forced) require_no_strangers();
  for (auto& [file, entry] : listed_) {
    std::erase_if(entry.cases,
                  [&](const std::string& id) { return !renewed || renewed->contains(id); });
  }
  for (const auto& [file, text] : files_) {
    write_file(folder_ / file, text, Durability::kDisposable);
    Entry& entry = listed_[file];
    entry.digest = digest_of(text);
    entry.cases.merge(cases_[file]);
  }
  const std::size_t removed = remove_stale();
  save_list();
  return removed;
}

}  // namespace fieldspec
