"""The drawings and charts of the kinds `hypoid`, `contact` and `coupling`."""
