#include "oracle/base/world.h"

#include <memory_resource>
#include <unordered_set>

#include "oracle/base/limits.h"

namespace fieldspec {

class World::Interner {
 public:
  Symbol intern(std::string_view text, Arena& arena) {
    auto found = texts_.find(text);
    if (found == texts_.end()) {
      const std::span<const char> kept = arena.copy(std::span<const char>(text));
      found = texts_.emplace(kept.data(), kept.size()).first;
    }
    return Symbol(&*found);
  }

 private:
  std::pmr::monotonic_buffer_resource nodes_;
  std::pmr::unordered_set<std::string_view> texts_{4096, &nodes_};
};

World::World() : interner_(std::make_unique<Interner>()) {}

World::~World() = default;

Symbol World::intern(std::string_view text) {
  return text.empty() ? Symbol() : interner_->intern(text, arena);
}

void World::guard_stack(Span span) const {
  const auto here = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
  if (here < stack_base_) enforce(kStackLimit, stack_base_ - here, span);
}

void World::begin_check(Context& context) {
  context_ = &context;
  stack_base_ = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
}

void World::end_check() {
  scratch_.clear();
  crates.clear();
  context_ = nullptr;
}

}  // namespace fieldspec
