belitskii_test(explain solver)
