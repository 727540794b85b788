add_executable(lotwise bindings.cpp)
target_link_libraries(lotwise PRIVATE Lotwise::core)
set_target_properties(lotwise PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_SOURCE_DIR}/dist/core)
target_link_options(lotwise PRIVATE
  --bind -fwasm-exceptions -msimd128
  -sMODULARIZE=1 -sEXPORT_ES6=1 -sALLOW_MEMORY_GROWTH=1 -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0)
if(EMSCRIPTEN_VERSION VERSION_LESS 4)
  target_link_options(lotwise PRIVATE -sENVIRONMENT=web,worker -sUSE_ES6_IMPORT_META=0 -sTOTAL_STACK=1048576)
else()
  target_link_options(lotwise PRIVATE -sENVIRONMENT=web,worker,node -sSTACK_SIZE=1048576)
endif()
