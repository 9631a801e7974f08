#include "bindings/module/caller.h"

#include <pybind11/pybind11.h>

#include <chrono>
#include <exception>
#include <thread>

namespace fieldspec::python {

void Caller::ask(const std::function<void()>& errand) {
  std::future<bool> was_done;
  {
    const std::scoped_lock lock(mutex_);
    was_done = errands_.emplace_back(Errand{&errand, {}}).was_done.get_future();
  }
  changed_.notify_one();
  if (!was_done.get()) throw Interrupted();
}

void Caller::finish() {
  const std::scoped_lock lock(mutex_);
  has_finished_ = true;
  changed_.notify_one();
}

bool Caller::await(std::optional<Errand>& errand) {
  const pybind11::gil_scoped_release released;
  std::unique_lock lock(mutex_);
  changed_.wait_for(lock, std::chrono::milliseconds(50),
                    [&] { return has_finished_ || !errands_.empty(); });
  if (!errands_.empty()) {
    errand = std::move(errands_.front());
    errands_.pop_front();
  }
  return !has_finished_;
}

void Caller::serve(const std::function<void()>& work) {
  std::exception_ptr thrown;
  std::exception_ptr raised;
  std::thread worker([&] {
    try {
      work();
    } catch (...) {
      thrown = std::current_exception();
    }
    finish();
  });
  for (std::optional<Errand> errand; await(errand); errand.reset()) {
    try {
      if (!raised && PyErr_CheckSignals() != 0) throw pybind11::error_already_set();
      if (!raised && errand) (*errand->work)();
    } catch (...) {
      raised = std::current_exception();
      stop_ = true;
    }
    if (errand) errand->was_done.set_value(!raised);
  }
  worker.join();
  if (raised || thrown) std::rethrow_exception(raised ? raised : thrown);
}

}  // namespace fieldspec::python
