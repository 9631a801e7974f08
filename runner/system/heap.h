// Tuning of the process's own memory.
#pragma once

namespace fieldspec {

// For a process that checks one program and ends, which on a large one would spend a quarter of its
// time on page faults. Does nothing where the system has no large pages to offer.
void prefer_large_pages();

}  // namespace fieldspec
