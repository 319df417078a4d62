# Compiler settings that all targets share.

if(MSVC)
    message(FATAL_ERROR "Schedex needs the 128-bit integers of GCC or Clang. On Windows, build it with MinGW-w64.")
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # The base folder lets checkouts share a cache; the sloppiness lets it hold precompiled headers.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}
        CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE})
endif()

include(CheckLinkerFlag)
check_linker_flag(CXX -fuse-ld=mold HAVE_MOLD)
if(HAVE_MOLD AND NOT SCHEDEX_SANITIZERS)
    add_link_options(-fuse-ld=mold)
endif()

if(SCHEDEX_SANITIZERS)
    add_compile_options(-fsanitize=${SCHEDEX_SANITIZERS} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${SCHEDEX_SANITIZERS})
endif()

# Fused multiply-add would let a seeded search take another path on another processor.
add_compile_options(-ffp-contract=off -Wall -Wextra -Wshadow -Wno-missing-field-initializers)
if(SCHEDEX_WARNINGS_AS_ERRORS)
    add_compile_options(-Werror)
endif()

if(WIN32)
    add_compile_definitions(NOMINMAX WIN32_LEAN_AND_MEAN)
    add_compile_options(-Wa,-mbig-obj)
elseif(APPLE AND CMAKE_CXX_COMPILER_ID MATCHES Clang)
    # Before its version 20, libc++ keeps std::stop_token behind this.
    add_compile_options(-fexperimental-library)
    add_link_options(-fexperimental-library)
endif()

if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    # By default GCC collects its garbage so often that a unit takes a sixth longer.
    add_compile_options(--param=ggc-min-heapsize=524288)
endif()
