// Reads Markdown with cmark. The walk keeps its own stack, so no nesting is too deep for it.
#include "reports/book/proposal_text.h"

#include <cmark.h>
#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <map>
#include <memory>

#include "reports/text.h"

namespace fieldspec::book {
namespace {

// An editor may break a line after a hyphen, so a space there does not count either.
std::string rewrapped(std::string_view text) {
  std::string words;
  for (const std::string_view word : split_words(text, " \t\n")) {
    const bool is_broken = words.size() > 1 && words.ends_with('-') &&
                           std::isalnum(static_cast<unsigned char>(words[words.size() - 2])) != 0;
    if (!words.empty() && !is_broken) words += ' ';
    words += word;
  }
  return words;
}

std::string tag_of(cmark_node* node) {
  switch (cmark_node_get_type(node)) {
    case CMARK_NODE_BLOCK_QUOTE:
      return "blockquote";
    case CMARK_NODE_LIST:
      return cmark_node_get_list_type(node) == CMARK_ORDERED_LIST ? "ol" : "ul";
    case CMARK_NODE_ITEM:
      return "li";
    case CMARK_NODE_HEADING:  // The page has a heading of its own above these.
      return fmt::format("h{}", std::clamp(cmark_node_get_heading_level(node), 2, 6));
    case CMARK_NODE_PARAGRAPH:
      return "p";
    case CMARK_NODE_CODE_BLOCK:
    case CMARK_NODE_HTML_BLOCK:
      return "pre";
    case CMARK_NODE_CODE:
      return "code";
    case CMARK_NODE_EMPH:
      return "em";
    case CMARK_NODE_STRONG:
      return "strong";
    case CMARK_NODE_LINK:
      return "a";
    default:
      return "span";
  }
}

class TextReader {
 public:
  ProposalText read(cmark_node* document) {
    const std::unique_ptr<cmark_iter, void (*)(cmark_iter*)> walk(cmark_iter_new(document),
                                                                  cmark_iter_free);
    for (auto event = cmark_iter_next(walk.get()); event != CMARK_EVENT_DONE;
         event = cmark_iter_next(walk.get())) {
      cmark_node* node = cmark_iter_get_node(walk.get());
      if (node == document) continue;
      if (event == CMARK_EVENT_ENTER) {
        enter(node);
      } else {
        leave(node);
      }
    }
    for (Passage& passage : text_.passages) passage.words = rewrapped(passage.words);
    return std::move(text_);
  }

 private:
  void enter(cmark_node* node) {
    switch (cmark_node_get_type(node)) {
      case CMARK_NODE_TEXT:
      case CMARK_NODE_HTML_INLINE:
        return add_text(cmark_node_get_literal(node), innermost());
      case CMARK_NODE_SOFTBREAK:
      case CMARK_NODE_LINEBREAK:
        return add_text("\n", innermost());
      case CMARK_NODE_CODE:
        return add_text(cmark_node_get_literal(node), add_element(node, innermost()));
      case CMARK_NODE_CODE_BLOCK:
      case CMARK_NODE_HTML_BLOCK:
        return add_text(cmark_node_get_literal(node), add_element(node, passage_for(node)));
      case CMARK_NODE_PARAGRAPH:
        return open_.push_back(add_element(node, passage_for(node)));
      case CMARK_NODE_THEMATIC_BREAK:
        return;
      case CMARK_NODE_HEADING:
        heading_.emplace();
        [[fallthrough]];
      default:
        open_.push_back(add_element(node, innermost()));
    }
  }

  void leave(cmark_node* node) {
    if (cmark_node_get_type(node) == CMARK_NODE_HEADING) {
      section_ = rewrapped(heading_.value());
      heading_.reset();
      const std::string anchor = heading_anchor(section_);
      const int earlier = anchors_[anchor]++;
      TextNode& element = text_.nodes[open_.back()];
      element.attribute = "id";
      element.attribute_value = earlier == 0 ? anchor : fmt::format("{}-{}", anchor, earlier);
      if (const int count = ++headings_[section_]; count > 1) {
        section_ += fmt::format(" ({})", count);
      }
    }
    open_.pop_back();
  }

  // Code belongs to the passage just before it, if there is one.
  std::size_t passage_for(cmark_node* block) {
    cmark_node* before = cmark_node_previous(block);
    if (cmark_node_get_type(block) == CMARK_NODE_CODE_BLOCK && before != nullptr &&
        before == last_block_) {
      text_.passages.back().words += ' ';
    } else {
      last_passage_ = add({.kind = TextNode::Kind::kPassage,
                           .parent = innermost(),
                           .passage = text_.passages.size()});
      text_.passages.push_back({section_, cmark_node_get_start_line(block)});
    }
    last_block_ = block;
    return last_passage_;
  }

  std::size_t add_element(cmark_node* node, std::optional<std::size_t> parent) {
    TextNode element{.parent = parent, .value = tag_of(node)};
    if (element.value == "ol") {
      element.attribute = "start";
      element.attribute_value = std::to_string(cmark_node_get_list_start(node));
    } else if (element.value == "a") {
      const std::string_view url = cmark_node_get_url(node);
      if (url.starts_with("https://") || url.starts_with("http://") || url.starts_with('#')) {
        element.attribute = "href";
        element.attribute_value = url;
      }
    }
    return add(std::move(element));
  }

  void add_text(std::string_view literal, std::optional<std::size_t> parent) {
    (heading_ ? *heading_ : text_.passages.back().words) += literal;
    add({.kind = TextNode::Kind::kText, .parent = parent, .value = std::string(literal)});
  }

  std::size_t add(TextNode node) {
    text_.nodes.push_back(std::move(node));
    return text_.nodes.size() - 1;
  }

  [[nodiscard]] std::optional<std::size_t> innermost() const {
    return open_.empty() ? std::nullopt : std::optional(open_.back());
  }

  ProposalText text_;
  std::vector<std::size_t> open_;
  std::optional<std::string> heading_;  // Its words so far, while one is being read.
  std::string section_;
  std::map<std::string, int> headings_;
  std::map<std::string, int> anchors_;
  cmark_node* last_block_ = nullptr;
  std::size_t last_passage_ = 0;
};

}  // namespace

ProposalText parse_proposal_text(std::string_view markdown) {
  const std::unique_ptr<cmark_node, void (*)(cmark_node*)> document(
      cmark_parse_document(markdown.data(), markdown.size(), CMARK_OPT_VALIDATE_UTF8),
      cmark_node_free);
  return TextReader().read(document.get());
}

std::string heading_anchor(std::string_view heading) {
  std::string anchor;
  for (const char letter : heading) {
    const auto code = static_cast<unsigned char>(letter);
    if (letter == ' ') {
      anchor += '-';
    } else if (std::isalnum(code) != 0 || letter == '_' || letter == '-') {
      anchor += static_cast<char>(std::tolower(code));
    }
  }
  return anchor;
}

}  // namespace fieldspec::book
