"""The public functions. Numba and pandas load only once there is something to solve."""
