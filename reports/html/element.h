// An HTML page as a tree, so that text stays text.
#pragma once

#include <pugixml.hpp>
#include <string>
#include <string_view>

namespace fieldspec::html {

// A handle: copies name the same element.
class Element {
 public:
  explicit Element(pugi::xml_node node) : node_(node) {}

  // Appends a child and gives it.
  Element add(const char* tag, std::string_view classes = {});

  // Each of these gives the element itself.
  Element set(const char* attribute, std::string_view value);
  Element text(std::string_view raw);
  Element prose(std::string_view sentence);  // Backticks mark code.
  Element source(std::string_view code);     // Of a `style` or a `script`. Never a user's text.

 private:
  pugi::xml_node node_;
};

// The text of a page whose root is an `html` element.
std::string serialise(const pugi::xml_document& page);

}  // namespace fieldspec::html
