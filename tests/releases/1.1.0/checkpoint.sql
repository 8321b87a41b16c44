SELECT g, kstats(3, x), ksums(3, x, y), ksums_weighted(4, y, x) FROM rows GROUP BY g
