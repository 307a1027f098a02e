import numpy as np

# Skew-symmetric, so positive semidefinite.
M = np.array([[0, 1, -2], [-1, 0, 1], [2, -1, 0]], dtype=float)
q = np.array([1, -1, 3], dtype=float)
