// Work spread over threads, and the means to stop it.
#pragma once

#include <atomic>
#include <cstddef>
#include <exception>
#include <functional>

namespace fieldspec {

// Set from any thread, or from a signal handler, to stop a job.
using StopFlag = std::atomic<bool>;

inline bool is_set(const StopFlag* stop) { return stop != nullptr && stop->load(); }

// Unwinds the work that a StopFlag cut short.
class Interrupted : public std::exception {
 public:
  [[nodiscard]] const char* what() const noexcept override { return "interrupted"; }
};

// The number of processors that this process may use.
int default_jobs();

using Surrounding = void (*)(const std::function<void()>& work);

// Calls `work(item, worker)` for each item below `count`, on up to `jobs` threads numbered from 0.
// Starts no more items once `stop` (which may be null) is set or a call has thrown. Rethrows the
// first exception other than Interrupted. Each thread does all its work within one call of
// `around`.
void parallel_for(std::size_t count, int jobs, const StopFlag* stop,
                  const std::function<void(std::size_t item, std::size_t worker)>& work,
                  Surrounding around = nullptr);

}  // namespace fieldspec
