// What the phases ask of the standard library, which is read only as far as a program names it.
// oracle/loader answers.
#pragma once

#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

#include "oracle/resolve/def.h"

namespace fieldspec {
class World;
}

namespace fieldspec::resolve {

// The crates that the real library is made of, each of which depends on those before it.
enum class LibraryCrate : std::uint8_t { kCore, kAlloc, kStd };

// A type's "head" is the text by which the library's index files the impls for it; see
// types/impls/heads.h.
class Library {
 public:
  Library() = default;
  Library(const Library&) = delete;
  Library& operator=(const Library&) = delete;
  virtual ~Library() = default;

  // Declares what a module has under a name. The paths in those items are left for `resolve_new`,
  // because this is called in the middle of other lookups. Every other function ends with that.
  virtual void declare_name(Def& module, Symbol name) = 0;
  virtual void resolve_new() = 0;

  // These two append the impls to the library's `defs`. The first takes each head that starts with
  // `head`, if `is_prefix`.
  virtual void load_trait_impls(const Def& trait, std::string_view head, bool is_prefix) = 0;
  virtual void load_inherent_impls(std::string_view head, Symbol member) = 0;
  // The crate that a program must link to have an inherent member, as `f32::sin` needs `std`.
  virtual LibraryCrate crate_of_member(std::string_view head, Symbol member) = 0;

  // The traits that have a function or a constant of this name.
  virtual const std::vector<const Def*>& traits_with_member(Symbol name) = 0;
  // The item that is marked `#[lang = "name"]`, or null.
  virtual const Def* lang_item(std::string_view name) = 0;
  virtual void load_body(const Def& function) = 0;
};

Library& library_of(World& world);
void set_library(World& world, std::unique_ptr<Library> library);

// Whether some crate of the program brings that one in.
bool is_linked(const World& world, LibraryCrate crate);

// Whether a definition of the library is marked `#[unstable]`, or `#[unmodelled]`, or carries
// another attribute of this name.
bool is_unstable(const Def& def);
bool is_unmodelled(const Def& def);
bool has_library_attribute(const Def& def, std::string_view name);

// Whether the text is the library's, or was made by a derive or a desugaring.
bool is_library_text(const World& world, Span span);

// Gives up on a program that names such a definition at `span`. The library's own text may.
void refuse_if_unusable(World& world, const Def& def, Span span);

}  // namespace fieldspec::resolve
