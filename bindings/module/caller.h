// Long work for a Python thread, which stays free to handle signals and to call Python code.
#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <future>
#include <mutex>
#include <optional>

#include "runner/system/parallel.h"

namespace fieldspec::python {

class Caller {
 public:
  [[nodiscard]] const StopFlag* stop() const { return &stop_; }

  // Runs `work` on another thread, once. When a signal handler or an errand raises, as for Ctrl-C,
  // the work is told to stop, and has cleaned up before the exception is passed on.
  template <class Work>
  auto run(Work work) {
    std::optional<decltype(work())> result;
    serve([&] { result.emplace(work()); });
    return std::move(*result);
  }

  // For the work's threads: has the Python thread do `errand`, with the GIL, and waits for it. So a
  // user's function is never run on two threads at once, and Ctrl-C reaches it. Throws Interrupted
  // if the errand raised or was not done.
  void ask(const std::function<void()>& errand);

 private:
  struct Errand {
    const std::function<void()>* work;
    std::promise<bool> was_done;
  };

  void serve(const std::function<void()>& work);
  void finish();
  // Waits a little, without the GIL. False once the work has ended.
  bool await(std::optional<Errand>& errand);

  StopFlag stop_ = false;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::deque<Errand> errands_;
  bool has_finished_ = false;
};

}  // namespace fieldspec::python
