belitskii_test(draw draw)
