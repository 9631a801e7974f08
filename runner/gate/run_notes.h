// What the reader of a run must be told, though it is no failure of any one case.
#pragma once

#include <map>
#include <mutex>
#include <set>
#include <string>
#include <vector>

namespace fieldspec {

// Any thread may add to it.
class RunNotes {
 public:
  void add(const std::string& sentence, const std::string& case_id);

  // Each sentence once, followed by the cases that it was added for.
  [[nodiscard]] std::vector<std::string> sentences() const;

 private:
  mutable std::mutex mutex_;
  std::map<std::string, std::set<std::string>> cases_;
};

}  // namespace fieldspec
