SELECT g, kstat(3, x), kstat(array(2, 1), x, y), polykay(array(2, 2), x) FROM rows GROUP BY g
