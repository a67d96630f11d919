"""What the kinds `optimum`, `check` and `efficiency` share."""
