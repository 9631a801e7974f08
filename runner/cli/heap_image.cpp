#include "runner/cli/heap_image.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <memory_resource>
#include <new>
#include <optional>
#include <utility>

#include "runner/error.h"
#include "runner/system/descriptor.h"

namespace fieldspec::cli {
namespace {

// Far from where Linux puts anything, even with addresses of only 39 bits.
constexpr std::uintptr_t kImageAddress = std::uintptr_t{1} << 37U;
constexpr std::size_t kImageCapacity = std::size_t{256} << 20U;
constexpr std::size_t kLargestPage = std::size_t{64} << 10U;
constexpr std::size_t kUsualAlignment = alignof(std::max_align_t);

// Where the program and the C++ library are loaded. An image holds only while both stay put.
struct Landmarks {
  void* (*program)() = map_image;
  const void* library = std::pmr::new_delete_resource();

  friend bool operator==(const Landmarks&, const Landmarks&) = default;
};

// The last bytes of a program that has an image.
struct Footer {
  Landmarks landmarks;
  std::size_t offset = 0;
  std::size_t size = 0;
  void* root = nullptr;
};

// Hands out the image's memory. The standard pools would leave half of it unused.
class Recorder {
 public:
  explicit Recorder(char* start)
      : memory_(start, kImageCapacity, std::pmr::null_memory_resource()) {}

  void* allocate(std::size_t size, std::size_t alignment) {
    Vacancy*& first = vacancies_[class_of(size)];
    if (first != nullptr && alignment <= kUsualAlignment) return std::exchange(first, first->next);
    return memory_.allocate(rounded(size), std::max(alignment, kUsualAlignment));
  }

  void release(void* block, std::size_t size) {
    Vacancy*& first = vacancies_[class_of(size)];
    first = new (block) Vacancy{first};
  }

  const char* end() { return static_cast<char*>(memory_.allocate(1, 1)); }

 private:
  struct Vacancy {
    Vacancy* next;
  };

  // Small sizes rise in even steps, and the others by doubling.
  static constexpr std::size_t kStep = 16;
  static constexpr std::size_t kSteps = 64;

  static std::size_t rounded(std::size_t size) {
    return size <= kStep * kSteps ? (size + kStep - 1) / kStep * kStep : std::bit_ceil(size);
  }
  static std::size_t class_of(std::size_t size) {
    return size <= kStep * kSteps ? rounded(size) / kStep : kSteps + std::bit_width(size - 1);
  }

  std::pmr::monotonic_buffer_resource memory_;
  std::array<Vacancy*, kSteps + 1 + std::numeric_limits<std::size_t>::digits> vacancies_ = {};
};

// These two serve `new` and `delete`, which can reach nothing but globals.
std::optional<Recorder> recorder;  // NOLINT(*-non-const-global-variables)
std::size_t mapped_size = 0;       // NOLINT(*-non-const-global-variables)

char* map_at_image_address(std::size_t size, int flags, int file, std::size_t offset) {
  auto* const wanted = reinterpret_cast<char*>(kImageAddress);  // NOLINT(*-no-int-to-ptr)
  void* const granted = mmap(wanted, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | flags, file,
                             static_cast<off_t>(offset));
  if (granted == wanted) {
    mapped_size = size;
    return wanted;
  }
  if (granted != MAP_FAILED) munmap(granted, size);
  return nullptr;
}

bool is_in_image(const void* block) {
  return reinterpret_cast<std::uintptr_t>(block) - kImageAddress < mapped_size;
}

}  // namespace

void* allocate(std::size_t size, std::size_t alignment) {
  size = std::max<std::size_t>(size, 1);
  if (recorder) return recorder->allocate(size, alignment);
  void* block = nullptr;
  if (alignment <= kUsualAlignment) {
    block = std::malloc(size);
  } else if (posix_memalign(&block, alignment, size) != 0) {
    block = nullptr;
  }
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

// A block of the image is used again only while that is made.
void release(void* block, std::size_t size) {
  if (!is_in_image(block)) {
    std::free(block);
  } else if (recorder && size != 0) {
    recorder->release(block, size);
  }
}

void append_image(std::string& program, void* (*make)()) {
  char* const start = map_at_image_address(kImageCapacity, MAP_ANONYMOUS, -1, 0);
  if (start == nullptr) return;
  program.append(kLargestPage - program.size() % kLargestPage, '\0');
  Footer footer{.offset = program.size()};
  recorder.emplace(start);
  footer.root = make();
  footer.size = static_cast<std::size_t>(recorder->end() - start);
  recorder.reset();
  if (!is_in_image(footer.root)) throw RunnerError("this build of the program takes no image");
  program.append(start, footer.size).append(reinterpret_cast<char*>(&footer), sizeof footer);
}

void* map_image() {
  const Descriptor file(open("/proc/self/exe", O_RDONLY | O_CLOEXEC));
  Footer footer;
  const off_t end = lseek(file.number(), -static_cast<off_t>(sizeof footer), SEEK_END);
  const bool is_usable =
      end > 0 && read(file.number(), &footer, sizeof footer) == sizeof footer &&
      footer.landmarks == Landmarks() &&
      footer.offset + footer.size == static_cast<std::size_t>(end) &&
      map_at_image_address(footer.size, 0, file.number(), footer.offset) != nullptr;
  return is_usable ? footer.root : nullptr;
}

}  // namespace fieldspec::cli
