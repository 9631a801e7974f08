// `new` and `delete` for a program with an image. Their other forms call the ones here.
#include <cstddef>
#include <new>

#include "runner/cli/heap_image.h"

void* operator new(std::size_t size) {
  return fieldspec::cli::allocate(size, alignof(std::max_align_t));
}
void* operator new(std::size_t size, std::align_val_t alignment) {
  return fieldspec::cli::allocate(size, static_cast<std::size_t>(alignment));
}
void operator delete(void* block) noexcept { fieldspec::cli::release(block, 0); }
void operator delete(void* block, std::align_val_t /*alignment*/) noexcept {
  fieldspec::cli::release(block, 0);
}
void operator delete(void* block, std::size_t size) noexcept {
  fieldspec::cli::release(block, size);
}
void operator delete(void* block, std::size_t size, std::align_val_t /*alignment*/) noexcept {
  fieldspec::cli::release(block, size);
}
