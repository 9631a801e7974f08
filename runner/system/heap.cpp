#include "runner/system/heap.h"

#include <cstdint>
#include <cstdlib>
#include <initializer_list>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#endif

namespace fieldspec {

void prefer_large_pages() {
#ifdef __GLIBC__
  constexpr std::size_t kLargePage = std::size_t{2} << 20U;
  constexpr std::size_t kReserve = 96 * kLargePage;
  constexpr std::size_t kLargestBlock = 16 * kLargePage;
  constexpr int kUsualPadding = 128 << 10;
  // Under a tight cap the reserve would leave no room for a stack.
  for (const int resource : {RLIMIT_AS, RLIMIT_DATA}) {
    if (rlimit cap{}; getrlimit(resource, &cap) != 0 || cap.rlim_cur < 8 * kReserve) return;
  }
  // One heap for all threads, which keeps what is freed and serves large blocks too.
  mallopt(M_ARENA_MAX, 1);
  mallopt(M_TRIM_THRESHOLD, 2 * kReserve);
  mallopt(M_MMAP_THRESHOLD, kLargestBlock);
  // The padding makes the heap grow once, by addresses that cost nothing until they are used.
  mallopt(M_TOP_PAD, kReserve);
  char* const block = static_cast<char*>(std::malloc(2 * kLargePage));
  mallopt(M_TOP_PAD, kUsualPadding);
  if (block == nullptr) return;
  // The heap starts with small pages, as clearing a large one costs a small program more than it
  // saves.
  const std::size_t ahead = 2 * kLargePage - reinterpret_cast<std::uintptr_t>(block) % kLargePage;
  madvise(block + ahead, kReserve - kLargePage, MADV_HUGEPAGE);
  std::free(block);
#endif
}

}  // namespace fieldspec
