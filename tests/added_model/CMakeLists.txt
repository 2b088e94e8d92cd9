# The program with one more model, which is a folder here and a name in the list. The program's
# own objects are linked a second time, and not compiled again.
file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
add_library(added_model OBJECT ${sources})
murmuration_list_models(added_model . ${MURMURATION_MODELS} follow)
murmuration_compile_options(added_model)
target_link_libraries(added_model PRIVATE murmuration_models)

add_executable(murmuration_with_added_model $<TARGET_OBJECTS:murmuration>)
add_dependencies(murmuration_with_added_model murmuration)
get_target_property(libraries murmuration LINK_LIBRARIES)
target_link_libraries(murmuration_with_added_model PRIVATE added_model ${libraries})

# The tests that go through every model take this one too.
target_link_libraries(models_tests PRIVATE added_model)
target_link_libraries(sim_tests PRIVATE added_model)
