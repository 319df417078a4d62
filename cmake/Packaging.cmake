# `cmake --install` and `cpack -G DEB`.

include(GNUInstallDirs)
set(desktop ${PROJECT_SOURCE_DIR}/resources/desktop)
set(documents ${CMAKE_INSTALL_DATADIR}/doc/schedex)

function(schedex_install_compressed source name destination)
    file(ARCHIVE_CREATE OUTPUT ${PROJECT_BINARY_DIR}/${name} PATHS ${source} FORMAT raw COMPRESSION GZip
        COMPRESSION_LEVEL 9)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
    install(FILES ${PROJECT_BINARY_DIR}/${name} DESTINATION ${destination})
endfunction()

if(SCHEDEX_WINDOW_MODULE)
    install(TARGETS schedex_installed DESTINATION bin)
    install(TARGETS schedex_window DESTINATION lib/schedex)
else()
    install(TARGETS schedex DESTINATION bin)
endif()
install(FILES ${desktop}/schedex.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES ${desktop}/schedex.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES ${desktop}/schedex.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
schedex_install_compressed(${desktop}/schedex.1 schedex.1.gz ${CMAKE_INSTALL_MANDIR}/man1)
schedex_install_compressed(${PROJECT_SOURCE_DIR}/resources/debian/changelog changelog.gz ${documents})
install(FILES README.md LICENSE resources/debian/copyright DESTINATION ${documents})
install(DIRECTORY docs DESTINATION ${documents})

set(CPACK_PACKAGE_NAME schedex)
set(CPACK_PACKAGE_CONTACT "The Schedex project <schedex@localhost>")
set(CPACK_PACKAGE_DESCRIPTION "Edit jobs in a table, see their Gantt chart at once, and watch scheduling
algorithms run step by step, in exact arithmetic.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which the list of linked libraries does not show.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-inter, qt6-wayland, qt6-svg-plugins | libqt6svg6 (<< 6.7)")
include(CPack)
