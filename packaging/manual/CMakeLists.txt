# The man page and the shell completions come from the table of commands that `weft` itself parses by.
add_executable(weft_write_manual write_manual.cpp)
set_target_properties(weft_write_manual PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_compile_options(weft_write_manual PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
target_link_libraries(weft_write_manual PRIVATE weft_cli)

set(written ${CMAKE_CURRENT_BINARY_DIR}/written)
configure_file(weft.1.in weft.1.in @ONLY)
configure_file(weft.bash.in weft.bash.in COPYONLY)
add_custom_command(OUTPUT ${written}/weft.1 ${written}/weft ${written}/weft.fish ${written}/_weft
    COMMAND weft_write_manual ${CMAKE_CURRENT_BINARY_DIR} ${written}
    DEPENDS weft_write_manual ${CMAKE_CURRENT_BINARY_DIR}/weft.1.in ${CMAKE_CURRENT_BINARY_DIR}/weft.bash.in
    COMMENT "Writing the man page and shell completions"
    VERBATIM)
add_custom_target(weft_manual ALL DEPENDS ${written}/weft.1)

install(FILES ${written}/weft.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${written}/weft DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES ${written}/weft.fish DESTINATION ${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d)
install(FILES ${written}/_weft DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions)
