// Where a variable is declared, and how each expression that names it uses it.
#pragma once

#include <cstdint>
#include <vector>

#include "oracle/lower/gradual/pieces.h"

namespace fieldspec::lower {

struct Mention {
  enum class Use : std::uint8_t {
    kValue,     // Moved or copied.
    kAssigned,  // By `=`.
    kShared,    // Borrowed.
    kBase,      // After `..` in a literal.
    kInPlace,   // Borrowed mutably, matched, or anything else that needs the place itself.
  };

  // The variable, then each field of it in turn.
  std::vector<const typed::Expr*> places;
  Use use = Use::kValue;
  const typed::Expr* user = nullptr;     // The expression that the last place is directly in.
  const typed::Expr* closure = nullptr;  // The outermost one that it is in.
  // Whether a borrow of it may outlast the statement, so that it could not be moved afterwards.
  bool stays_borrowed = false;

  [[nodiscard]] FieldPath path() const;
};

struct Declaration {
  const typed::Pattern* pattern = nullptr;  // The whole pattern that binds the variable.
  const typed::Stmt* let = nullptr;         // Null for a parameter, an arm or an `if let`.
  const typed::Expr* scope = nullptr;       // If there is no `let`, the expression that sees it.
  // Variables that are bound at the same time, and dropped before it.
  std::vector<const typed::Variable*> later = {};
};

struct Mentions {
  Declaration declaration;
  std::vector<Mention> all;
};

// For each variable of `body` that is a key of `found`.
void find_mentions(World& world, const mir::Body& body,
                   std::unordered_map<const typed::Variable*, Mentions>& found);

}  // namespace fieldspec::lower
