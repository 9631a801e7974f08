// The errors in what rustc prints under `--error-format=json`.
#include "runner/implementations/rustc_errors.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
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

// Its sources are under /rustc/HASH, or wherever the toolchain was built or installed.
bool is_library_file(const std::string& file) {
  const std::string path = "/" + file;
  const auto is_in = [&](const char* crate) {
    return contains(path, fmt::format("/library/{}/src/", crate));
  };
  return file.starts_with('<') || file.starts_with("/rustc/") || file.starts_with("/rust/deps/") ||
         contains(path, "/rustlib/src/") || is_in("core") || is_in("alloc") || is_in("std");
}

// Takes the span's place, and those of the macro calls around it.
void add_places(const Message& outermost, ObservedError& error) {
  for (const Message* span = &outermost; span->is_object();
       span = &member(member(*span, "expansion"), "span")) {
    const std::string file = text_at(*span, "file_name");
    const int line = number_at(*span, "line_start");
    if (file.empty() || is_library_file(file)) continue;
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

struct TextEdit {
  std::size_t from;
  std::size_t to;
  std::string text;
};

// Adds all the edits of one suggestion, or none if it cannot be applied or overlaps an earlier one.
void add_suggestion(const Message& spans, std::string_view file, std::size_t size,
                    std::vector<TextEdit>& edits) {
  std::vector<TextEdit> all = edits;
  for (const Message& span : spans) {
    const TextEdit edit{static_cast<std::size_t>(number_at(span, "byte_start")),
                        static_cast<std::size_t>(number_at(span, "byte_end")),
                        text_at(span, "suggested_replacement")};
    const auto overlaps = [&](const TextEdit& other) {
      return (edit.from < other.to && other.from < edit.to) || edit.from == other.from;
    };
    if (text_at(span, "suggestion_applicability") != "MachineApplicable" ||
        text_at(span, "file_name") != file || edit.from > edit.to || edit.to > size ||
        std::ranges::any_of(all, overlaps)) {
      return;
    }
    all.push_back(edit);
  }
  edits = std::move(all);
}

}  // namespace

std::vector<Rewrite> apply_suggestions(std::string_view output, std::string_view file,
                                       const std::string& text) {
  std::map<std::string, std::vector<TextEdit>> by_lint;
  for (const std::string_view line : split_lines(output)) {
    const Message message = Message::parse(line, nullptr, false);
    for (const Message& child : member(message, "children")) {
      add_suggestion(member(child, "spans"), file, text.size(),
                     by_lint[text_at(member(message, "code"), "code")]);
    }
  }
  std::vector<Rewrite> rewrites;
  for (auto& [lint, edits] : by_lint) {
    if (edits.empty()) continue;
    std::ranges::sort(edits, std::greater(), &TextEdit::from);
    std::string fixed = text;
    for (const TextEdit& edit : edits) fixed.replace(edit.from, edit.to - edit.from, edit.text);
    rewrites.push_back({lint, std::move(fixed)});
  }
  return rewrites;
}

RustcMessages read_rustc_messages(std::string_view text) {
  RustcMessages messages;
  for (const std::string_view line : split_lines(text)) {
    const Message message =
        line.starts_with('{') ? Message::parse(line, nullptr, false) : Message();
    const std::string level = text_at(message, "level");
    messages.rendered += level.empty() ? fmt::format("{}\n", line) : text_at(message, "rendered");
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

std::optional<Observation> belied_success(std::string_view printed, std::string_view tool) {
  const RustcMessages messages = read_rustc_messages(printed);
  const auto is_error = [](std::string_view line) {
    return line.starts_with("error:") || line.starts_with("error[") ||
           contains(line, " panicked at ");
  };
  if (!messages.has_crashed && messages.errors.empty() &&
      std::ranges::none_of(split_lines(messages.other_text), is_error)) {
    return std::nullopt;
  }
  return Observation{.kind = Observation::Kind::kCrashed,
                     .errors = messages.errors,
                     .log = fmt::format("{} printed an error, but exited with code 0\n{}", tool,
                                        messages.rendered)};
}

bool is_foreign_lint(const ObservedError& error) {
  return !error.code.empty() && !error.code.starts_with('E') &&
         error.code != "overflowing_literals";
}

}  // namespace fieldspec
