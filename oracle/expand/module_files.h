// Finds and parses the file of a module that is declared as `mod name;`.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <unordered_map>

#include "oracle/resolve/def.h"
#include "oracle/syntax/ast_item.h"

namespace fieldspec {
class World;
}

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

 private:
  // Where the files of a module's children are.
  struct Directory {
    std::string path;  // Empty, or with a `/` at its end.
    std::string stem;  // For the file `name.rs` it is `name/`, which `#[path]` does not add.
    std::string file;  // The module's own, if it has one.
  };

  [[nodiscard]] std::optional<std::string> read(const std::string& path) const;
  bool parse(ast::Item& module, const Def& scope, const std::string& path, const std::string& text);
  bool fail(const ast::Item& module, std::string_view code, std::string message) const;

  World* world_;
  Crate* crate_;
  std::unordered_map<const ast::Item*, Directory> directories_;
};

}  // namespace fieldspec::expand
