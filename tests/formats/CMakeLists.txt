belitskii_test(formats formats)
