add_executable(lotwise bindings.cpp)
target_link_libraries(lotwise PRIVATE Lotwise::core)
# src/load.ts hands over the instance, so the output needs no code to read files in Node.
target_link_options(lotwise PRIVATE
  --bind -fwasm-exceptions -msimd128
  -sMODULARIZE=1 -sEXPORT_ES6=1 -sENVIRONMENT=web,worker -sINCOMING_MODULE_JS_API=instantiateWasm,locateFile
  -sALLOW_MEMORY_GROWTH=1 -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0)
if(EMSCRIPTEN_VERSION VERSION_LESS 4)
  target_link_options(lotwise PRIVATE -sTOTAL_STACK=1048576)
else()
  target_link_options(lotwise PRIVATE -sSTACK_SIZE=1048576)
endif()
# From this version the memory may be a resizable buffer, which browsers' TextDecoder refuses.
if(EMSCRIPTEN_VERSION VERSION_GREATER_EQUAL 6.0.2)
  target_link_options(lotwise PRIVATE -sGROWABLE_ARRAYBUFFERS=0)
endif()
