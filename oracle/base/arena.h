// Storage for nodes that live as long as their world, so that they can point at one another.
#pragma once

#include <cstddef>
#include <deque>
#include <memory>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

namespace fieldspec {

class Arena {
 public:
  Arena() = default;
  Arena(const Arena&) = delete;
  Arena& operator=(const Arena&) = delete;
  ~Arena();

  template <class T, class... Args>
  T* make(Args&&... args) {
    T* object = new (allocate(sizeof(T), alignof(T))) T(std::forward<Args>(args)...);
    if constexpr (!std::is_trivially_destructible_v<T>) {
      owned_.push_back({object, [](void* erased) { static_cast<T*>(erased)->~T(); }});
    }
    return object;
  }

  template <class T>
  std::span<const T> copy(std::span<const T> items) {
    static_assert(std::is_trivially_destructible_v<T>);
    if (items.empty()) return {};
    T* first = static_cast<T*>(allocate(items.size_bytes(), alignof(T)));
    std::uninitialized_copy(items.begin(), items.end(), first);
    return {first, items.size()};
  }

  [[nodiscard]] std::size_t bytes_used() const { return bytes_used_; }

 private:
  struct Owned {
    void* object;
    void (*destroy)(void*);
  };

  void* allocate(std::size_t size, std::size_t alignment);

  std::vector<std::unique_ptr<std::byte[]>> chunks_;
  void* next_ = nullptr;  // In the last chunk, which has `room_` bytes from there on.
  std::size_t room_ = 0;
  std::deque<Owned> owned_;
  std::size_t bytes_used_ = 0;
};

}  // namespace fieldspec
