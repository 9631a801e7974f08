// Work spread over threads.
#include "runner/system/parallel.h"

#include <sched.h>

#include <algorithm>
#include <mutex>
#include <thread>
#include <vector>

namespace fieldspec {

int default_jobs() {
  cpu_set_t allowed;
  return sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? CPU_COUNT(&allowed) : 1;
}

void parallel_for(std::size_t count, int jobs, const StopFlag* stop,
                  const std::function<void(std::size_t item, std::size_t worker)>& work,
                  Surrounding around) {
  std::atomic<std::size_t> next = 0;
  std::once_flag first_failure;
  std::exception_ptr failure;
  const auto serve = [&](std::size_t worker) {
    const auto take_items = [&] {
      for (std::size_t item = next++; item < count && !is_set(stop); item = next++) {
        work(item, worker);
      }
    };
    try {
      around == nullptr ? take_items() : around(take_items);
    } catch (const Interrupted&) {
      next = count;
    } catch (...) {
      next = count;
      std::call_once(first_failure, [&] { failure = std::current_exception(); });
    }
  };
  {
    const std::size_t workers = std::min(count, static_cast<std::size_t>(std::max(jobs, 1)));
    std::vector<std::jthread> threads;
    for (std::size_t worker = 1; worker < workers; ++worker) threads.emplace_back(serve, worker);
    serve(0);
  }
  if (failure) std::rethrow_exception(failure);
}

}  // namespace fieldspec
