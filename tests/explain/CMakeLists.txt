belitskii_test(explain explain)
