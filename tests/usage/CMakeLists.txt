belitskii_test(usage commands)
