// A type as `std::any::type_name` writes it.
#pragma once

#include <string>

#include "oracle/eval/cell.h"

namespace fieldspec::eval {

std::string type_name(Ty type);

}  // namespace fieldspec::eval
