lotwise_headers(catch2 catch.hpp single_include
  https://github.com/catchorg/Catch2/archive/refs/tags/v2.13.10.tar.gz
  d54a712b7b1d7708bc7a819a8e6e47b2fde9536f487b89ccbca295072a7d9943)

file(GLOB tests CONFIGURE_DEPENDS *_test.cpp)
add_executable(lotwise_tests main.cpp ${tests})
target_link_libraries(lotwise_tests PRIVATE Lotwise::core lotwise_catch2 lotwise_boost)
# The tests run in the project's root. With no absolute path in them, ccache can reuse them in another checkout.
target_compile_options(lotwise_tests PRIVATE -fmacro-prefix-map=${PROJECT_SOURCE_DIR}/=)
# The tests themselves need no speed, and compile three times faster without it.
target_compile_options(lotwise_tests PRIVATE -O0)
# Catch2 itself needs no sanitizers, which are much of its compile time.
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -fno-sanitize=all)
set_target_properties(lotwise_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
