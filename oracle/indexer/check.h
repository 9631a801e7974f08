// Holds the model to the declarations, so that a program is judged as against the real library
// whichever of the two an item comes from.
#pragma once

#include <string>
#include <vector>

#include "oracle/indexer/merge.h"

namespace fieldspec::indexer {

// One line for each fault: a public item or an impl of the model that the real library lacks or
// declares otherwise, a declaration that the index does not offer, or one that cannot be read.
std::vector<std::string> check_library(Merged& merged, const std::vector<Entry>& declared);

}  // namespace fieldspec::indexer
