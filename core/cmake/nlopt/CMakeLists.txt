# NLopt's C sources, built here because its own CMake is slow to configure and always includes the LGPL luksan folder.
set(archive ${LOTWISE_NLOPT_ARCHIVE})
if(NOT archive)
  set(archive https://github.com/stevengj/nlopt/archive/v2.7.1.tar.gz)
endif()
FetchContent_Declare(nlopt URL ${archive} SOURCE_SUBDIR no-cmake
  URL_HASH SHA256=db88232fa5cef0ff6e39943fc63ab6074208831dc0031cf1545f6ecd31ae2a1a)
FetchContent_MakeAvailable(nlopt)

set(src ${nlopt_SOURCE_DIR}/src)
set(folders auglag bobyqa cdirect cobyla crs direct esch isres mlsl mma neldermead newuoa praxis slsqp)
list(TRANSFORM folders PREPEND ${src}/algs/)
list(APPEND folders ${src}/api ${src}/util)
list(TRANSFORM folders APPEND /*.c OUTPUT_VARIABLE patterns)
file(GLOB sources ${patterns})
list(FILTER sources EXCLUDE REGEX "(test[a-z]*|tstc|DIRparallel|f77api|getopt)\\.c$")

add_library(lotwise_nlopt STATIC ${sources})
target_include_directories(lotwise_nlopt PRIVATE . ${folders})
target_include_directories(lotwise_nlopt SYSTEM INTERFACE ${src}/api)
# The project's sanitizers and warnings are for its own code.
target_compile_options(lotwise_nlopt PRIVATE -w -fno-sanitize=all)
