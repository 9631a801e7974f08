// Interned text: equal symbols are equal pointers.
#pragma once

#include <cstddef>
#include <functional>
#include <string_view>

namespace fieldspec {

__extension__ using u128 = unsigned __int128;
__extension__ using i128 = __int128;

// Made by World::intern. The default symbol is the empty text.
class Symbol {
 public:
  Symbol() = default;
  explicit Symbol(const std::string_view* interned) : text_(interned) {}

  [[nodiscard]] std::string_view text() const { return empty() ? std::string_view() : *text_; }
  [[nodiscard]] bool empty() const { return text_ == nullptr; }
  [[nodiscard]] std::size_t hash() const { return std::hash<const void*>()(text_); }

  friend bool operator==(Symbol, Symbol) = default;
  friend bool operator==(Symbol symbol, std::string_view text) { return symbol.text() == text; }

 private:
  const std::string_view* text_ = nullptr;
};

}  // namespace fieldspec

template <>
struct std::hash<fieldspec::Symbol> {
  std::size_t operator()(fieldspec::Symbol symbol) const { return symbol.hash(); }
};
