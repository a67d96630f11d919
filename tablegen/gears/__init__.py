"""The mathematics: floats, arrays and radians."""
