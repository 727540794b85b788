include(FetchContent)

# Makes the target lotwise_<folder> for a header-only library: the system's copy, or else a pinned download. Only that
# one folder is exposed, because the system's other headers would shadow Emscripten's own.
function(lotwise_headers folder header subfolder url sha256)
  find_path(LOTWISE_${folder}_PARENT ${folder}/${header}
    PATHS /usr/include /usr/local/include PATH_SUFFIXES eigen3 NO_CMAKE_FIND_ROOT_PATH)
  set(parent ${LOTWISE_${folder}_PARENT})
  if(NOT parent)
    FetchContent_Declare(${folder} URL ${url} URL_HASH SHA256=${sha256} SOURCE_SUBDIR no-cmake)
    FetchContent_MakeAvailable(${folder})
    FetchContent_GetProperties(${folder} SOURCE_DIR source)
    set(parent ${source}/${subfolder})
  endif()
  set(exposed ${PROJECT_BINARY_DIR}/headers/${folder})
  file(MAKE_DIRECTORY ${exposed})
  file(CREATE_LINK ${parent}/${folder} ${exposed}/${folder} SYMBOLIC)
  add_library(lotwise_${folder} INTERFACE)
  target_include_directories(lotwise_${folder} SYSTEM INTERFACE ${exposed})
endfunction()

lotwise_headers(Eigen Core .
  https://gitlab.com/libeigen/eigen/-/archive/3.4.0/eigen-3.4.0.tar.gz
  8586084f71f9bde545ee7fa6d00288b264a2b7ac3607b974e54d13e7162c1c72)
lotwise_headers(boost math/special_functions/gamma.hpp .
  https://archives.boost.io/release/1.81.0/source/boost_1_81_0.tar.bz2
  71feeed900fbccca04a3b4f2f84a7c217186f28a940ed8b7ed4725986baf99fa)
lotwise_headers(nlohmann json.hpp include
  https://github.com/nlohmann/json/releases/download/v3.11.2/json.tar.xz
  8c4b26bf4b422252e13f332bc5e388ec0ab5c3443d24399acb675e68278d341f)
