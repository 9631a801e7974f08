// The errors in what rustc prints under `--error-format=json`.
#include "runner/implementations/rustc_errors.h"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "reports/text.h"
#include "runner/implementations/rewriter.h"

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
  // What a macro said when it panicked.
  for (const Message& note : member(message, "children")) {
    const std::string text = text_at(note, "message");
    if (text.starts_with("message: ")) error.message += text.substr(text.find(':'));
  }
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
  std::string* file;
  std::size_t from;
  std::size_t to;
  std::string text;
};

// Calls `use` with the lint and the spans of each machine-applicable suggestion.
void for_each_suggestion(std::string_view output, const auto& use) {
  const auto is_applicable = [](const Message& span) {
    return text_at(span, "suggestion_applicability") == "MachineApplicable";
  };
  for (const std::string_view line : split_lines(output)) {
    const Message message = Message::parse(line, nullptr, false);
    for (const Message& child : member(message, "children")) {
      const Message& spans = member(child, "spans");
      if (!spans.empty() && std::all_of(spans.begin(), spans.end(), is_applicable))
        use(text_at(member(message, "code"), "code"), spans);
    }
  }
}

// Adds all the edits of one suggestion, or none if it leaves the crate or overlaps an earlier one.
bool add_suggestion(const Message& spans, CrateSource& crate, std::vector<TextEdit>& edits) {
  const std::filesystem::path folder = std::filesystem::path(crate.file).parent_path();
  std::vector<TextEdit> all = edits;
  for (const Message& span : spans) {
    const std::filesystem::path file = text_at(span, "file_name");
    const TextEdit edit{find_file(crate, folder.empty() ? file : file.lexically_relative(folder)),
                        static_cast<std::size_t>(number_at(span, "byte_start")),
                        static_cast<std::size_t>(number_at(span, "byte_end")),
                        text_at(span, "suggested_replacement")};
    const auto overlaps = [&](const TextEdit& other) {
      return edit.file == other.file &&
             ((edit.from < other.to && other.from < edit.to) || edit.from == other.from);
    };
    if (edit.file == nullptr || edit.from > edit.to || edit.to > edit.file->size() ||
        std::ranges::any_of(all, overlaps)) {
      return false;
    }
    all.push_back(edit);
  }
  edits = std::move(all);
  return true;
}

}  // namespace

std::set<std::string> lints_with_fixes(std::string_view output) {
  std::set<std::string> lints;
  for_each_suggestion(output, [&](const std::string& lint, const Message&) { lints.insert(lint); });
  lints.erase("");
  return lints;
}

std::set<std::string> apply_suggestions(std::string_view output, std::string_view lint,
                                        CrateSource& crate) {
  std::set<std::string> applied;
  std::vector<TextEdit> edits;
  for_each_suggestion(output, [&](const std::string& own, const Message& spans) {
    if ((lint.empty() || own == lint) && add_suggestion(spans, crate, edits)) applied.insert(own);
  });
  std::ranges::sort(edits, std::greater(), &TextEdit::from);
  for (const TextEdit& edit : edits) edit.file->replace(edit.from, edit.to - edit.from, edit.text);
  return applied;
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
