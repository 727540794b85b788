include(cmake/libraries.cmake)
add_subdirectory(cmake/nlopt)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(lotwise_core STATIC ${sources})
add_library(Lotwise::core ALIAS lotwise_core)
target_include_directories(lotwise_core PUBLIC .)
target_compile_features(lotwise_core PUBLIC cxx_std_20)
target_compile_definitions(lotwise_core PRIVATE EIGEN_MPL2_ONLY)
# Without fused multiply-add, results do not depend on the processor.
target_compile_options(lotwise_core PRIVATE -Wall -Wextra -Wno-missing-field-initializers -ffp-contract=off)
target_link_libraries(lotwise_core PUBLIC lotwise_nlohmann PRIVATE lotwise_Eigen lotwise_boost lotwise_nlopt)

# Each folder compiles as one unit, so that the large library headers are read once. This cuts the first build to a third.
foreach(source ${sources})
  cmake_path(GET source PARENT_PATH folder)
  cmake_path(GET folder FILENAME folder)
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
endforeach()
set_target_properties(lotwise_core PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)

if(LOTWISE_SANITIZE)
  target_link_options(lotwise_core INTERFACE -fsanitize=address,undefined)
endif()
