# Fails if a source file includes a header of a room above its own.
#
#   cmake -DROOT=SOURCE_FOLDER -P check_layers.cmake
cmake_minimum_required(VERSION 3.21)

# From the bottom up. A room may include itself and any room before it.
set(rooms
  core/base core/geometry core/projection core/model core/import core/topology core/section
  core/recognition core/linework core/display core/photo core/drawing core/still core/sheet
  core/export core/document core/api
  ui/widgets ui/session ui/output ui/tools ui/panes ui/sheet ui/photo ui/docks ui/explorer ui/window
  app/flags app/commands app)

# Sets `rank` to the place in that list of the room that holds a file, or to -1.
function(find_rank file)
  string(REGEX MATCH "^[^/]+(/[^/]+/)?" room ${file})
  string(REGEX REPLACE "/$" "" room ${room})
  list(FIND rooms ${room} place)
  set(rank ${place} PARENT_SCOPE)
endfunction()

file(GLOB_RECURSE files RELATIVE ${ROOT} ${ROOT}/core/*.[ch]pp ${ROOT}/ui/*.[ch]pp ${ROOT}/app/*.[ch]pp)
foreach(file ${files})
  find_rank(${file})
  set(own_rank ${rank})
  if(own_rank EQUAL -1)
    message(SEND_ERROR "${file} lies in no room that cmake/check_layers.cmake lists.")
    continue()
  endif()
  file(STRINGS ${ROOT}/${file} includes REGEX "^ *# *include *(\"|<(core|ui|app)/)")
  foreach(line ${includes})
    string(REGEX REPLACE "^[^\"<]*[\"<]([^\">]*).*" "\\1" header ${line})
    find_rank(${header})
    if(rank EQUAL -1 OR header MATCHES "\\.\\./")
      message(SEND_ERROR "${file} includes ${header}: write the path from the project's top, through a room.")
    elseif(rank GREATER own_rank)
      message(SEND_ERROR "${file} includes ${header}, which lies in a room above its own.")
    endif()
  endforeach()
endforeach()
