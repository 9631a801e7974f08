# A project of someone else's, which links the installed oracle.
cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES CXX)
find_package(fieldspec 0.1 REQUIRED)
add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE fieldspec::oracle)
