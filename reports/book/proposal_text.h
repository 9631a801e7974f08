// A proposal's own Markdown, cut into the passages that are traced.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace fieldspec::book {

// A paragraph, in a list item or not, with the blocks of code that follow it.
struct Passage {
  std::string section;  // Its heading, with " (2)" on the second of one name. Empty before any.
  int line = 0;
  std::string words = {};  // With no markup and single spaces, however the lines were broken.
};

// A part of the document. The text's own HTML is plain text here.
struct TextNode {
  enum class Kind : std::uint8_t { kElement, kText, kPassage };

  Kind kind = Kind::kElement;
  std::optional<std::size_t> parent = {};  // An earlier node.
  std::string value = {};                  // The element's tag, or the text.
  const char* attribute = nullptr;         // The one attribute that an element may have.
  std::string attribute_value = {};
  std::size_t passage = 0;
};

struct ProposalText {
  std::vector<TextNode> nodes;  // In the order of the document.
  std::vector<Passage> passages;
};

ProposalText parse_proposal_text(std::string_view markdown);

// The anchor that GitHub and mdBook give to a heading.
std::string heading_anchor(std::string_view heading);

}  // namespace fieldspec::book
