// Finds a crate's other files: that of a module declared as `mod name;`, or of an `include_str!`.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <unordered_map>

#include "oracle/base/context.h"
#include "oracle/resolve/def.h"
#include "oracle/syntax/ast_item.h"

namespace fieldspec {
class World;
struct SourceFile;
}  // namespace fieldspec

namespace fieldspec::expand {

// Where a world has this in its scratch, files are asked of it and not of the crate's source.
struct ModuleSearch {
  std::function<std::optional<std::string>(const std::string& path)> read;
};

class ModuleFiles {
 public:
  ModuleFiles(World& world, Crate& crate) : world_(&world), crate_(&crate) {}

  // Call it for every module, with the module or block that holds it. Gives one that is not inline
  // the items and inner attributes of its file. False after an error.
  bool open(ast::Item& module, const Def& scope);

  // The text that the call includes, if the file exists.
  [[nodiscard]] std::optional<std::string> read_included(std::string path, Span call) const;

 private:
  // Where the files of a module's children are.
  struct Directory {
    std::string path;  // Empty, or with a `/` at its end.
    std::string stem;  // For the file `name.rs` it is `name/`, which `#[path]` does not add.
    std::string file;  // The module's own, if it has one.
  };

  [[nodiscard]] std::optional<std::string> read(const std::string& path) const;
  [[nodiscard]] bool knows_all_files() const;
  bool parse(ast::Item& module, const Def& scope, const std::string& path, const std::string& text);
  bool fail(const ast::Item& module, ErrorKind kind, std::string message) const;

  World* world_;
  Crate* crate_;
  std::uint64_t text_size_ = 0;  // Of the modules so far.
  std::unordered_map<const ast::Item*, Directory> directories_;
  std::unordered_map<const SourceFile*, std::string> folders_;  // Of the files of modules.
};

}  // namespace fieldspec::expand
