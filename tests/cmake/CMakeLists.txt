cmake_minimum_required(VERSION 3.24)
project(Planner LANGUAGES CXX)

add_subdirectory(${LOTWISE_DIR} lotwise EXCLUDE_FROM_ALL)
add_executable(planner main.cpp)
target_link_libraries(planner PRIVATE Lotwise::core)
