# NLopt's SLSQP and Nelder-Mead. Its own CMake is slow to configure and builds every algorithm, the LGPL ones included.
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
set(sources api/general.c api/options.c api/optimize.c api/deprecated.c algs/neldermead/nldrmd.c algs/slsqp/slsqp.c
  util/redblack.c util/stop.c util/timer.c util/mt19937ar.c)
list(TRANSFORM sources PREPEND ${src}/)

add_library(lotwise_nlopt STATIC ${sources})
target_include_directories(lotwise_nlopt PRIVATE . ${folders} ${src}/api ${src}/util)
set_target_properties(lotwise_nlopt PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
set_source_files_properties(${src}/algs/slsqp/slsqp.c ${src}/api/deprecated.c PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(lotwise_nlopt SYSTEM INTERFACE ${src}/api)
# The project's sanitizers and warnings are for its own code.
target_compile_options(lotwise_nlopt PRIVATE -w -fno-sanitize=all)
