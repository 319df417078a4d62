# What the core needs, for its library and for the fuzzer. Whatever is not found joins SCHEDEX_MISSING, so that one
# message can name it all.

macro(schedex_find label package)
    find_package(${package} ${ARGN} QUIET)
    if(NOT ${package}_FOUND)
        list(APPEND SCHEDEX_MISSING "${label}")
    endif()
endmacro()

macro(schedex_find_module label target module)
    if(PkgConfig_FOUND)
        pkg_check_modules(${target} QUIET IMPORTED_TARGET ${module})
        if(NOT ${target}_FOUND)
            list(APPEND SCHEDEX_MISSING "${label}")
        endif()
    endif()
endmacro()

function(schedex_stop_if_missing)
    if(SCHEDEX_MISSING)
        list(JOIN SCHEDEX_MISSING "\n  " names)
        message(FATAL_ERROR "Schedex needs these, with their development files, and did not find them:\n  ${names}\n"
            "Install them and try again. docs/building.md has the details.")
    endif()
endfunction()

find_package(Threads REQUIRED)
schedex_find("Boost 1.74 or newer" Boost 1.74 CONFIG)
schedex_find("fmt 9 or newer" fmt 9)
schedex_find("nlohmann/json" nlohmann_json)
schedex_find("pkg-config, to find GMP, Expat, ICU and libzip" PkgConfig)
schedex_find_module("GMP with its C++ classes" GMP gmpxx)
schedex_find_module("Expat" EXPAT expat)
schedex_find_module("ICU" ICU icu-uc)
schedex_find_module("libzip" ZIP libzip)
set(SCHEDEX_CORE_LIBRARIES PkgConfig::GMP PkgConfig::EXPAT PkgConfig::ICU PkgConfig::ZIP
    nlohmann_json::nlohmann_json ${CMAKE_DL_LIBS})
if(WIN32)
    schedex_find("Boost.Nowide" Boost CONFIG COMPONENTS nowide)
    list(APPEND SCHEDEX_CORE_LIBRARIES Boost::nowide)
endif()

# The header words are data, embedded as one string literal.
cmake_path(SET words_file NORMALIZE ${CMAKE_CURRENT_LIST_DIR}/../resources/import/header-words.txt)
file(READ ${words_file} words)
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/generated/HeaderWords.inc CONTENT "R\"words(@words@)words\"\n" @ONLY)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${words_file})
