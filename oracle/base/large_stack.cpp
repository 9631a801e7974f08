#include "oracle/base/large_stack.h"

#include <pthread.h>

#include <cstdint>
#include <exception>
#include <system_error>

#include "oracle/base/limits.h"

namespace fieldspec {
namespace {

// Beyond the limit, for the frames between two guards. The whole stays below the size up to which
// glibc keeps a finished thread's stack for the next.
constexpr std::size_t kStackMargin = std::size_t{8} << 20U;

// Where this thread's large stack starts, if it has one.
thread_local std::uintptr_t stack_base = 0;  // NOLINT(*-non-const-global-variables)

std::uintptr_t address_of(const void* frame) { return reinterpret_cast<std::uintptr_t>(frame); }

struct Job {
  const std::function<void()>* work;
  std::exception_ptr error;
};

void* run_job(void* argument) {
  Job& job = *static_cast<Job*>(argument);
  stack_base = address_of(__builtin_frame_address(0));
  try {
    (*job.work)();
  } catch (...) {
    job.error = std::current_exception();
  }
  return nullptr;
}

}  // namespace

void run_on_large_stack(const std::function<void()>& work) {
  const std::uintptr_t here = address_of(__builtin_frame_address(0));
  if (here <= stack_base && stack_base - here < kStackMargin / 8) {
    work();
    return;
  }
  Job job{&work, nullptr};
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, kStackLimit.value + kStackMargin);
  pthread_t thread{};
  const int status = pthread_create(&thread, &attributes, run_job, &job);
  pthread_attr_destroy(&attributes);
  if (status != 0) throw std::system_error(status, std::generic_category(), "cannot start a check");
  pthread_join(thread, nullptr);
  if (job.error) std::rethrow_exception(job.error);
}

}  // namespace fieldspec
