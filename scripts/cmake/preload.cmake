# Whether the program is built with the modelled library already read; see runner/cli/preload.h.
# Its C++ code must then all lie at fixed addresses, and so none may come from a shared library.
include(CheckLinkerFlag)
include(CMakeDependentOption)

set(fieldspec_fixed_addresses -no-pie -static-libstdc++ -static-libgcc)
check_linker_flag(CXX "${fieldspec_fixed_addresses}" FIELDSPEC_CAN_FIX_ADDRESSES)
find_package(pugixml QUIET)

# In a wheel the start of Python would hide the gain, and a sanitizer needs its own `new`.
set(conditions FIELDSPEC_CAN_FIX_ADDRESSES "TARGET pugixml::static" "NOT CMAKE_CROSSCOMPILING"
               "NOT SKBUILD" "NOT CMAKE_CXX_FLAGS MATCHES fsanitize")
cmake_dependent_option(FIELDSPEC_PRELOAD "Store the modelled library in the program, ready for use"
                       ON "${conditions}" OFF)
