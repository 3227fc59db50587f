belitskii_test(symbolic solver)
