# Refuses a system or a compiler that cannot build fieldspec, before anything is compiled.
if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
  message(FATAL_ERROR "fieldspec supports only Linux, and this is ${CMAKE_SYSTEM_NAME}. "
                      "Use a Linux container or virtual machine, such as Debian 12.")
endif()

enable_language(CXX)

if(NOT (CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 12)
   AND NOT (CMAKE_CXX_COMPILER_ID STREQUAL "Clang"
            AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 16))
  message(FATAL_ERROR "fieldspec needs GCC 12 or clang 16, or a later one, and this is "
                      "${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}. Name one with CXX.")
endif()

# The oracle computes with 128-bit integers, and the runner calls glibc's own functions.
include(CheckCXXSymbolExists)
check_cxx_symbol_exists(__GLIBC__ features.h FIELDSPEC_HAS_GLIBC)
if(NOT FIELDSPEC_HAS_GLIBC OR NOT CMAKE_SIZEOF_VOID_P EQUAL 8)
  message(FATAL_ERROR "fieldspec supports only 64-bit Linux with glibc. "
                      "Use a container of such a system, such as Debian 12.")
endif()
