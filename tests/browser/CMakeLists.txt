if(BELITSKII_COQ)
  add_test(NAME browser COMMAND python3 -B -m unittest discover -v -s ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(browser PROPERTIES ENVIRONMENT BUILD=${PROJECT_BINARY_DIR})
endif()
