// `#[each]`: one impl that stands for many. oracle/library/README.md gives its form.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace fieldspec::indexer {

// The values of an attribute's variables for one copy.
using Row = std::vector<std::string_view>;

// The lists of lists.txt.
class Lists {
 public:
  explicit Lists(std::string_view text);
  // In a row that is written out, the last of `columns` takes all the words that are left.
  void append_rows(std::string_view text, std::size_t columns, std::vector<Row>& rows) const;

 private:
  std::unordered_map<std::string_view, std::string_view> texts_;
};

// The copies that a run of attributes asks for: one for each choice of a row from each.
class Template {
 public:
  Template(const Lists& lists, std::string_view attributes);

  [[nodiscard]] std::size_t copies() const { return copies_; }
  // `text` as it stands in one of the copies.
  [[nodiscard]] std::string apply(std::string_view text, std::size_t copy) const;

 private:
  struct Each {
    std::vector<std::string_view> variables;
    std::vector<Row> rows;
  };

  void append(std::string& output, std::string_view text, std::size_t copy, std::size_t turn) const;
  [[nodiscard]] std::string_view value_of(std::string_view variable, std::size_t copy) const;

  std::vector<Each> attributes_;
  std::size_t copies_ = 1;
};

}  // namespace fieldspec::indexer
