# What the window, the command line and the tests need beyond the core's.

list(APPEND CMAKE_MODULE_PATH ${CMAKE_CURRENT_LIST_DIR})

schedex_find("Qt 6.4 or newer, with Widgets, PrintSupport and Svg" Qt6 6.4 COMPONENTS Widgets PrintSupport Svg)
schedex_find("QCustomPlot 2.1 for Qt 6, or its two source files in -DQCustomPlot_ROOT=FOLDER" QCustomPlot MODULE)
schedex_find("giflib" GIF 5.1)
schedex_find("CLI11" CLI11)
if(SCHEDEX_TESTS)
    set(optional "(not with -DSCHEDEX_TESTS=OFF)")
    schedex_find("GoogleTest ${optional}" GTest)
    schedex_find("Google Benchmark ${optional}" benchmark)
    if(Qt6_FOUND)
        schedex_find("Qt Test ${optional}" Qt6 COMPONENTS Test)
    endif()
endif()
schedex_stop_if_missing()
