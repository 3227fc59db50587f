# The proofs, belitskii-check-coq and its page. Compiled files go to one flat folder, which Coq knows as Belitskii.
execute_process(COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/usable RESULT_VARIABLE unusable OUTPUT_VARIABLE cause
                OUTPUT_STRIP_TRAILING_WHITESPACE)
if(unusable)
  message(FATAL_ERROR "${cause}")
endif()
find_program(COQC coqc REQUIRED)
find_program(OCAMLFIND ocamlfind REQUIRED)

set(theories ${CMAKE_CURRENT_BINARY_DIR}/theories)
file(MAKE_DIRECTORY ${theories})
# Loading MathComp or extracting gives these warnings. The first is for a Coq that does not know them all.
set(harmless -unknown-warning -notation-overridden -ambiguous-paths -redundant-canonical-projection
             -hiding-delimiting-key -extraction-default-directory)
list(JOIN harmless , harmless)
# Most files take a second or two, too short to repay the 256 MiB of minor heap that Coq takes by default.
set(coqc ${CMAKE_COMMAND} -E env OCAMLRUNPARAM=s=1M,o=400 ${COQC} -q -noglob -w ${harmless} -Q ${theories} Belitskii)

# coq_module(SOURCE [NEEDS MODULE...] [WRITES FILE...]): compiles SOURCE after the modules that it imports from Belitskii.
# A generated source cannot be read yet, so it lists them under NEEDS.
function(coq_module source)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "NEEDS;WRITES")
  cmake_path(ABSOLUTE_PATH source)
  cmake_path(GET source STEM name)
  if(NOT arg_NEEDS)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
    file(STRINGS ${source} imports REGEX "^From Belitskii Require ")
    string(REGEX REPLACE "From Belitskii Require( Import)?" "" imports "${imports}")
    string(REGEX MATCHALL "[A-Za-z0-9]+" arg_NEEDS "${imports}")
  endif()
  list(TRANSFORM arg_NEEDS REPLACE ".+" "${theories}/\\0.vo")
  add_custom_command(
    OUTPUT ${theories}/${name}.vo ${arg_WRITES}
    COMMAND ${coqc} -o ${theories}/${name}.vo ${source}
    DEPENDS ${source} ${arg_NEEDS}
    COMMENT "Checking ${name}.v"
    VERBATIM)
endfunction()

# The OCaml sources, in the order of compiling. Only program/trusted is trusted: see docs/coq.md.
set(trusted sha256.ml file.mli file.ml spool.ml verdict.mli verdict.ml)
set(driver problem memory work notes text token spaces rows steps certificate emptiness univariate header matrices forms
           listing waiting shards tables counts orbits directory receipts paths)
list(TRANSFORM driver APPEND .ml)
set(modules ${trusted} ${driver})
list(TRANSFORM trusted PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/program/trusted/)
list(TRANSFORM driver PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/program/driver/)
set(extracted ${CMAKE_CURRENT_BINARY_DIR}/verified.mli ${CMAKE_CURRENT_BINARY_DIR}/verified.ml)
set(common_sources ${CMAKE_CURRENT_SOURCE_DIR}/program/trusted/native.ml ${extracted} ${trusted} ${driver})
set(strictness -strict-sequence -warn-error $<IF:$<BOOL:${BELITSKII_WERROR}>,+a,-a>)

function(ocaml_version folder program)
  file(CONFIGURE OUTPUT ${folder}/version.ml
       CONTENT "let program : string = \"${program}\"\nlet number : string = \"${PROJECT_VERSION}\"\n")
endfunction()

# ocaml_program(OUTPUT SOURCE...): the SOURCEs with the extracted checker and its driver. ocamlopt writes beside its sources,
# so each program is built from copies in its own folder.
function(ocaml_program output)
  cmake_path(GET output FILENAME program)
  set(folder ${CMAKE_CURRENT_BINARY_DIR}/ocaml-${program})
  ocaml_version(${folder} ${program})
  list(TRANSFORM ARGN PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/program/ OUTPUT_VARIABLE sources)
  list(TRANSFORM ARGN REPLACE ".*/" "" OUTPUT_VARIABLE own)
  file(MAKE_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
  add_custom_command(
    OUTPUT ${output}
    COMMAND ${CMAKE_COMMAND} -E copy ${common_sources} ${sources} ${folder}
    COMMAND ${OCAMLFIND} ocamlopt -package zarith -inline 100 -w -a -c native.ml verified.mli verified.ml
    COMMAND ${OCAMLFIND} ocamlopt -package zarith,unix -linkpkg ${strictness}
            native.cmx verified.cmx version.ml ${modules} ${own} -o ${output}
    DEPENDS ${common_sources} ${sources} ${folder}/version.ml
    WORKING_DIRECTORY ${folder}
    COMMENT "Building ${output}"
    VERBATIM)
endfunction()

file(GLOB sources CONFIGURE_DEPENDS *.v math/*.v checker/*.v soundness/*.v tables/*.v)
foreach(source IN LISTS sources)
  coq_module(${source})
endforeach()

coq_module(program/trusted/Extract.v WRITES ${extracted})
ocaml_program(${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/belitskii-check-coq driver/command.ml trusted/main.ml)
add_custom_target(belitskii-check-coq ALL DEPENDS ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/belitskii-check-coq)
install(PROGRAMS ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/belitskii-check-coq TYPE BIN)

add_subdirectory(browser)

# coq_terms(MODULE ITEM... FROM FOLDER...): the Coq definitions that program/terms.ml writes from files in certs/.
set(terms ${CMAKE_CURRENT_BINARY_DIR}/terms)
set(certs ${PROJECT_SOURCE_DIR}/certs)
ocaml_program(${terms} terms.ml)
function(coq_terms module)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" FROM)
  list(TRANSFORM arg_FROM REPLACE ".+" "${certs}/\\0/*")
  file(GLOB_RECURSE inputs CONFIGURE_DEPENDS ${arg_FROM})
  # The list changes when a file is deleted, which no time stamp shows.
  file(CONFIGURE OUTPUT ${module}.inputs CONTENT "${inputs}")
  set(source ${CMAKE_CURRENT_BINARY_DIR}/${module}.v)
  add_custom_command(
    OUTPUT ${source}
    COMMAND ${terms} ${source} ${arg_UNPARSED_ARGUMENTS}
    DEPENDS ${terms} ${inputs} ${CMAKE_CURRENT_BINARY_DIR}/${module}.inputs
    WORKING_DIRECTORY ${certs}
    COMMENT "Writing ${module}.v"
    VERBATIM)
  coq_module(${source} NEEDS Orbits)
endfunction()

foreach(n 7 8)
  coq_terms(TermsN${n} table n${n}_table n${n}/table.txt text n${n}_lines n${n}/table.txt proof n${n}_proof n${n}/proof.txt
            forms n${n}_forms n${n}/table.txt n${n}/forms FROM n${n})
endforeach()
coq_terms(TermsErrata table published_n8 published/published-n8.txt proofs errata_proofs errata FROM published errata)
foreach(n RANGE 1 8)
  list(APPEND counts count n${n}_count counts/n${n}.cert)
endforeach()
coq_terms(TermsCounts ${counts} FROM counts)
foreach(n RANGE 9 12)
  list(APPEND states orbits n${n}_orbits counts/n${n}.cert)
endforeach()
coq_terms(TermsOrbits ${states} FROM counts)

# The program comes first, so that two targets never build the checker's modules at once.
list(TRANSFORM sources REPLACE ".*/(.+)[.]v$" "${theories}/\\1.vo" OUTPUT_VARIABLE compiled)
add_custom_target(coq-proofs ALL DEPENDS ${compiled})
add_dependencies(coq-proofs belitskii-check-coq)
