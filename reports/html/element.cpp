// An HTML page as a tree, so that text stays text.
#include "reports/html/element.h"

#include <algorithm>
#include <sstream>

#include "reports/text.h"

namespace fieldspec::html {

Element Element::add(const char* tag, std::string_view classes) {
  Element child(node_.append_child(tag));
  if (!classes.empty()) child.set("class", classes);
  // HTML reads `<td/>` as an opening tag, so all but its void elements get content.
  const std::string_view name = tag;
  if (name != "meta" && name != "link" && name != "input") child.text("");
  return child;
}

Element Element::set(const char* attribute, std::string_view value) {
  node_.append_attribute(attribute) = printable(value).c_str();
  return *this;
}

Element Element::text(std::string_view raw) {
  node_.append_child(pugi::node_pcdata).set_value(printable(raw).c_str());
  return *this;
}

Element Element::prose(std::string_view sentence) {
  for (bool is_code = false; !sentence.empty(); is_code = !is_code) {
    const std::string_view piece = sentence.substr(0, sentence.find('`'));
    (is_code ? add("code") : *this).text(piece);
    sentence.remove_prefix(std::min(piece.size() + 1, sentence.size()));
  }
  return *this;
}

// HTML decodes no entities in these two, so the code goes in a CDATA section whose brackets stand
// in comments.
Element Element::source(std::string_view code) {
  text("/*");
  node_.append_child(pugi::node_cdata).set_value(("*/\n" + std::string(code) + "/*").c_str());
  return text("*/");
}

std::string serialise(const pugi::xml_document& page) {
  std::ostringstream text;
  text << "<!DOCTYPE html>\n";
  page.save(text, "", pugi::format_raw | pugi::format_no_declaration);
  text << '\n';
  return std::move(text).str();
}

}  // namespace fieldspec::html
