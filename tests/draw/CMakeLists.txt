belitskii_test(draw solver)
