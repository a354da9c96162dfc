find_package(nlohmann_json 3.11 REQUIRED)

# The model that the studio and the command line share.
add_library(weft_project STATIC
    aim_search.cpp batch.cpp batch_ledger.cpp batch_plan.cpp batch_report.cpp budget.cpp command_line.cpp
    folder_scan.cpp json_input.cpp kind_suggestion.cpp paths.cpp presets.cpp project_file.cpp request_json.cpp
    texture_queue.cpp)
target_compile_definitions(weft_project PRIVATE WEFT_VERSION="${PROJECT_VERSION}")
target_link_libraries(weft_project PUBLIC weft_common PRIVATE nlohmann_json::nlohmann_json)
