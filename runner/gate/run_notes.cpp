#include "runner/gate/run_notes.h"

#include <fmt/format.h>

#include "reports/text.h"

namespace fieldspec {

void RunNotes::add(const std::string& sentence, const std::string& case_id) {
  const std::lock_guard lock(mutex_);
  cases_[sentence].insert(case_id);
}

std::vector<std::string> RunNotes::sentences() const {
  const std::lock_guard lock(mutex_);
  std::vector<std::string> sentences;
  for (const auto& [sentence, ids] : cases_) {
    const std::string others =
        ids.size() == 1 ? "" : " and " + counted(ids.size() - 1, "other case");
    sentences.push_back(printable(fmt::format("{} ({}{})", sentence, *ids.begin(), others)));
  }
  return sentences;
}

}  // namespace fieldspec
