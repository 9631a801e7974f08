// The positions and edits of the Language Server Protocol, whose columns count UTF-16 units.
#pragma once

#include <cstddef>
#include <filesystem>
#include <string_view>

#include "runner/implementations/language_server.h"

namespace fieldspec::lsp {

Json position_at(std::string_view text, std::size_t offset);

// Applies a `WorkspaceEdit` to the crate whose root is in `folder`. What it does to files elsewhere
// is left out. Throws ServerFailure or Json::exception if it is malformed.
void apply_edit(const Json& edit, const std::filesystem::path& folder, CrateSource& crate);

}  // namespace fieldspec::lsp
