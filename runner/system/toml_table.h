// Strict reading of TOML: each fault names its file, place and cause.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace fieldspec {

// A table of a document. All methods throw InputError for a value of the wrong type.
class TomlTable {
 public:
  enum class Inline : std::uint8_t { kRefused, kAllowed };

  // The top of the document, whose key `format` must be `format` if it is there.
  static TomlTable parse(std::string_view text, const std::string& file, int format);

  // Throws, with a suggestion, if the table has any other key.
  void allow_only(const std::vector<std::string_view>& keys) const;

  [[nodiscard]] bool has(std::string_view key) const;
  [[nodiscard]] bool has_text(std::string_view key) const;
  [[nodiscard]] bool has_table(std::string_view key) const;
  [[nodiscard]] std::vector<std::string> keys() const;
  [[nodiscard]] std::optional<std::string> text(std::string_view key) const;
  [[nodiscard]] std::string required_text(std::string_view key) const;
  // The text, which must be one of `choices`.
  [[nodiscard]] std::string choice(std::string_view key,
                                   const std::vector<std::string_view>& choices) const;
  [[nodiscard]] std::optional<bool> flag(std::string_view key) const;
  [[nodiscard]] std::optional<TomlTable> table(std::string_view key) const;

  // These are empty if the key is absent.
  [[nodiscard]] std::vector<std::string> texts(std::string_view key) const;
  [[nodiscard]] std::vector<int> numbers(std::string_view key) const;
  [[nodiscard]] std::vector<TomlTable> tables(std::string_view key,
                                              Inline form = Inline::kRefused) const;

  [[nodiscard]] int line() const;  // Where the table starts.

  // Throws at the key's value, or at the table if it has no such key.
  [[noreturn]] void refuse(std::string_view key, std::string_view message) const;

 private:
  struct Node;
  explicit TomlTable(std::shared_ptr<const Node> node) : node_(std::move(node)) {}

  std::shared_ptr<const Node> node_;
};

// The text as a TOML string.
std::string toml_string(std::string_view text);

}  // namespace fieldspec
