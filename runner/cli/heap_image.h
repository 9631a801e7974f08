// Objects that are made once, when the program is built, and are there again each time it starts.
//
// While they are made, `new` draws from memory at a fixed address. That memory is then appended to
// the program's file, from where a later process maps it at the same address. So the objects may
// point at one another and into the program, but not into a shared library, nor at what comes
// from `malloc` or belongs to a global variable.
#pragma once

#include <cstddef>
#include <string>

namespace fieldspec::cli {

// Calls `make`, and appends all that it left allocated to `program`, which are the bytes of this
// program. Does nothing if the system does not grant the address.
void append_image(std::string& program, void* (*make)());

// What `make` returned, or null if this program has no image that it can use. Call it only once.
void* map_image();

// The work of `new` and `delete`. A size that is not known is 0.
void* allocate(std::size_t size, std::size_t alignment);
void release(void* block, std::size_t size);

}  // namespace fieldspec::cli
