find_package(GTest REQUIRED)

# One program for each folder, so that work on one part rebuilds only its tests.
file(GLOB entries CONFIGURE_DEPENDS LIST_DIRECTORIES true RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *)
foreach(folder ${entries})
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
  if(sources)
    add_executable(${folder}_test ${sources})
    target_link_libraries(${folder}_test beadcode_core GTest::gtest_main)
    target_compile_options(${folder}_test PRIVATE -O0)
    target_compile_definitions(${folder}_test PRIVATE BEADCODE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
    add_test(NAME ${folder} COMMAND ${folder}_test)
  endif()
endforeach()
