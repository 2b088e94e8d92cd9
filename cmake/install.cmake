install(TARGETS murmuration COMPONENT program)
install(FILES README.md LICENSE CITATION.cff TYPE DOC COMPONENT program)
install(DIRECTORY docs workflow examples TYPE DOC COMPONENT program)
if(MURMURATION_VIEWER)
  install(FILES packaging/murmuration.desktop
          DESTINATION ${CMAKE_INSTALL_DATADIR}/applications COMPONENT program)
  install(FILES packaging/murmuration.svg
          DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps COMPONENT program)
  # These are built into the program, so their licences go with it.
  foreach(package fonts-inter libimgui-dev)
    install(FILES /usr/share/doc/${package}/copyright TYPE DOC RENAME copyright.${package}
            COMPONENT program OPTIONAL)
  endforeach()
endif()

add_library(murmuration_library INTERFACE)
add_library(Murmuration::Murmuration ALIAS murmuration_library)
set_target_properties(murmuration_library PROPERTIES EXPORT_NAME Murmuration)
target_link_libraries(murmuration_library INTERFACE murmuration_run)
set(library_layers core platform search measure environment models sim formats tracks run)
list(TRANSFORM library_layers PREPEND murmuration_)
install(TARGETS murmuration_library ${library_layers}
        EXPORT MurmurationTargets COMPONENT library
        INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/murmuration TYPE INCLUDE COMPONENT library)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/Murmuration)
install(EXPORT MurmurationTargets NAMESPACE Murmuration:: DESTINATION ${package_dir}
        COMPONENT library)
include(CMakePackageConfigHelpers)
write_basic_package_version_file(MurmurationConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/MurmurationConfig.cmake cmake/linked_dependencies.cmake
              ${PROJECT_BINARY_DIR}/MurmurationConfigVersion.cmake
        DESTINATION ${package_dir} COMPONENT library)
