"""A job: conveyors and calculations for one customer, and the quote made from them."""
