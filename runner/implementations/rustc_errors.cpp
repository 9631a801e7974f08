// The errors in what rustc prints under `--error-format=json`.
#include "runner/implementations/rustc_errors.h"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "reports/text.h"

namespace fieldspec {
namespace {

using Message = nlohmann::json;

const Message& member(const Message& object, const char* key) {
  static const Message kNothing;
  const auto found = object.find(key);
  return found == object.end() ? kNothing : *found;
}

std::string text_at(const Message& object, const char* key) {
  const Message& value = member(object, key);
  return value.is_string() ? value.get<std::string>() : "";
}

int number_at(const Message& object, const char* key) {
  const Message& value = member(object, key);
  return value.is_number_integer() ? value.get<int>() : 0;
}

// Takes the span's place, and those of the macro calls around it.
void add_places(const Message& outermost, ObservedError& error) {
  for (const Message* span = &outermost; span->is_object();
       span = &member(member(*span, "expansion"), "span")) {
    const std::string file = text_at(*span, "file_name");
    const int line = number_at(*span, "line_start");
    if (file.empty() || file.starts_with('<') || file.find('/') != std::string::npos) continue;
    // A macro of an auxiliary crate errs where it is called.
    if (error.file.empty() || (file != error.file && span != &outermost)) {
      error = {file, line, number_at(*span, "column_start"), error.code, error.message};
    } else if (file == error.file && line != error.line &&
               std::ranges::count(error.other_lines, line) == 0) {
      error.other_lines.push_back(line);
    }
  }
}

ObservedError read_error(const Message& message) {
  ObservedError error{.code = text_at(member(message, "code"), "code"),
                      .message = text_at(message, "message")};
  // This lint is an error by default, and is reported under a code rather than its name.
  if (error.code == "E0170") error.code = "bindings_with_variant_name";
  for (const Message& span : member(message, "spans")) {
    if (member(span, "is_primary") == true) add_places(span, error);
  }
  // A constant that fails inside the library has only notes in the program.
  if (error.file.empty()) {
    for (const Message& note : member(message, "children")) {
      for (const Message& span : member(note, "spans")) add_places(span, error);
    }
  }
  return error;
}

}  // namespace

RustcMessages read_rustc_messages(std::string_view text) {
  RustcMessages messages;
  for (const std::string_view line : split_lines(text)) {
    const Message message =
        line.starts_with('{') ? Message::parse(line, nullptr, false) : Message();
    const std::string level = text_at(message, "level");
    if (level.empty()) {
      messages.other_text.append(line).append("\n");
    } else if (level.find("internal compiler error") != std::string::npos) {
      messages.has_crashed = true;
      messages.other_text += text_at(message, "message") + '\n';
    } else if (level == "error" && !text_at(message, "message").starts_with("aborting due to")) {
      messages.errors.push_back(read_error(message));
      if (messages.errors.back().file.empty()) messages.other_text += text_at(message, "rendered");
    }
  }
  return messages;
}

bool is_foreign_lint(const ObservedError& error) {
  return !error.code.empty() && !error.code.starts_with('E') &&
         error.code != "overflowing_literals";
}

}  // namespace fieldspec
