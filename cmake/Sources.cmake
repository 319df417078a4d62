# How sources are found and grouped.

set(SCHEDEX_STANDARD_HEADERS <algorithm> <array> <chrono> <cmath> <functional> <map> <memory> <numeric> <optional>
    <span> <stop_token> <string> <unordered_map> <variant> <vector> <fmt/format.h>)
# Few on purpose: the compiler instantiates a precompiled header's templates again for every unit.
set(SCHEDEX_QT_HEADERS <QAction> <QApplication> <QBoxLayout> <QLabel> <QMouseEvent> <QPainter> <QTimer> <QWidget>)

# CMake hands these folders to moc, which has no use for the standard library and takes twice as long with it.
list(FILTER CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES EXCLUDE REGEX "/c[+][+]/")

# Every source below the given folders, but for those of another system. A new file needs no entry in any list.
function(schedex_sources result)
    list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE sources)
    list(TRANSFORM ARGN APPEND /*.h OUTPUT_VARIABLE headers)
    file(GLOB_RECURSE found CONFIGURE_DEPENDS ${sources} ${headers})
    if(WIN32)
        list(FILTER found EXCLUDE REGEX /posix/[^/]*$)
    else()
        list(FILTER found EXCLUDE REGEX /windows/[^/]*$)
    endif()
    set(${result} ${found} PARENT_SCOPE)
endfunction()

# Compiles the target's sources in units, since most of a small file's time goes into its headers. Each further argument
# is a regular expression for the start of a path. The first that matches a source decides, and sources for which it
# matches the same text share a unit; with `=NAME` behind it, all that it matches do.
function(schedex_unite target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${SCHEDEX_UNITY} UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    foreach(source IN LISTS sources)
        cmake_path(RELATIVE_PATH source OUTPUT_VARIABLE path)
        foreach(rule IN LISTS ARGN)
            string(REGEX REPLACE "=.*" "" pattern ${rule})
            if(path MATCHES "^(${pattern})")
                string(MAKE_C_IDENTIFIER ${CMAKE_MATCH_1} unit)
                if(rule MATCHES "=(.*)")
                    set(unit ${CMAKE_MATCH_1})
                endif()
                set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${unit})
                break()
            endif()
        endforeach()
    endforeach()
endfunction()
