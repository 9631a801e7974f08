// Joins the two sources of the library. The model has bodies for a part of it, and the declarations
// have the signatures of all of it. Where both have something, the model's is kept.
#pragma once

#include <string>
#include <vector>

#include "oracle/indexer/entries.h"
#include "oracle/indexer/index_builder.h"

namespace fieldspec::indexer {

// An entry of the model, and the declaration that it stands for. That is null if there is none.
struct Counterparts {
  const Entry* model;
  const Entry* declared;
};

struct Merged {
  IndexBuilder index;
  std::vector<Counterparts> counterparts;  // Of all the model's entries but its imports.
};

Merged merge(const std::vector<Entry>& model, const std::vector<Entry>& declared);

}  // namespace fieldspec::indexer
