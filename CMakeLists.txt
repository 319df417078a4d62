cmake_minimum_required(VERSION 3.25)
project(Schedex VERSION 0.1.0 DESCRIPTION "Explorer for due-date scheduling" LANGUAGES CXX)

option(SCHEDEX_TESTS "Define the test and benchmark targets" ON)
option(SCHEDEX_WINDOW_MODULE "Keep Qt in a module that is loaded on demand, and not in the one executable" ${LINUX})
option(SCHEDEX_UNITY "Compile each folder as one unit" ON)
option(SCHEDEX_WARNINGS_AS_ERRORS "Fail on a compiler warning" "$ENV{SCHEDEX_WARNINGS_AS_ERRORS}")
set(SCHEDEX_SANITIZERS "" CACHE STRING "Value for -fsanitize, such as address,undefined")

include(cmake/Toolchain.cmake)
include(cmake/Sources.cmake)
include(cmake/CoreDependencies.cmake)
include(cmake/Dependencies.cmake)

add_subdirectory(core)
add_subdirectory(widgets)
add_subdirectory(app)

include(cmake/Packaging.cmake)

if(SCHEDEX_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
