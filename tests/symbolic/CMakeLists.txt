belitskii_test(symbolic symbolic)
