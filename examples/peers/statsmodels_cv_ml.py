"""Chooses bandwidths by likelihood cross-validation for a CSV file of x and y, and prints the seconds, a and b."""
import sys
import time

import numpy as np
from statsmodels.nonparametric.kernel_density import KDEMultivariateConditional

x, y = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1, unpack=True)
start = time.perf_counter()
b, a = KDEMultivariateConditional(endog=[y], exog=[x], dep_type="c", indep_type="c", bw="cv_ml").bw
print("cv_ml", time.perf_counter() - start, abs(a), abs(b))
