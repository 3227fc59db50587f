belitskii_test(library solver)
